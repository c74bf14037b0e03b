// Files with marks that we cannot extract. Their translations would be retired unnoticed.
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import type { Entry } from '../entry.js';

const OTHER_CODE =
  /\.(py|php|phtml|rb|erb|haml|go|rs|java|kt|scala|cs|cshtml|swift|dart|[ch](pp|xx)?|cc|m|pl|pm|lua|exs?|h?eex|sh|tcl|vala|coffee|astro|mdx|pug|twig|j2|jinja2?|tm?pl)$/i;
const INSTALLED_CODE = /(^|\/)(venv|site-packages|__pycache__|target)\//;
const TEMPLATE = /\.(html?|xhtml|hbs|handlebars|mustache|njk|ejs|liquid|vue)$/i;

const CALL = /(?:\bN?_[_enx]?|gettext\w*)!?[( ]\s*[a-z]?["']/i;
const TEMPLATE_TAG = /\{%-?\s*(?:block)?trans/;
/** In Vue, what stands between braces is read, but Pug is not. */
const ENGINE_CALL = /(?:\{\{-?|<%[=-]?)\s*(?:N?_|n?p?gettext)[( ]/;
const PUG = /<template[^>]{0,200}lang="pug"/;

const MOST_NAMED = 10;

function hasUnreadMarks(file: string, text: string): boolean {
  if (/\.vue$/i.test(file)) return PUG.test(text);
  return TEMPLATE_TAG.test(text) || (TEMPLATE.test(file) ? ENGINE_CALL : CALL).test(text);
}

export const fileOf = (location: string): string => location.replace(/:\d+$/, '');

export function listed(names: readonly string[]): string {
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '';
  return names.slice(0, MOST_NAMED).join(', ') + more;
}

/** Warns of those among `files`, unless a template from xgettext has `bridged` them. */
export async function unreadWarnings(
  root: string,
  files: readonly string[],
  bridged: readonly Entry[],
): Promise<string[]> {
  const covered = new Set(
    bridged.flatMap(({ locations = [] }) => locations.map((at) => resolve(root, fileOf(at)))),
  );
  const unread: string[] = [];
  for (const file of files) {
    const isSuspect = (OTHER_CODE.test(file) || TEMPLATE.test(file)) && !INSTALLED_CODE.test(file);
    const path = resolve(root, file);
    if (!isSuspect || covered.has(path)) continue;
    // Whatever keeps us from opening it, we cannot read its marks.
    const text = await readFile(path, 'latin1').catch(() => undefined);
    if (text === undefined || hasUnreadMarks(file, text)) unread.push(file);
  }
  if (unread.length === 0) return [];
  return [
    `cannot read the marks in ${listed(unread)}. Extract them with xgettext, and add its .pot file to the catalog's sources; or leave them out with "!".`,
  ];
}
