import type { Draft } from './draft.js';

const HINTS: Record<string, string> = {
  features: 'Add "plurals", "catalogs", "alphabetical" or "history" when you need them.',
  readersRegister: 'Only translators add source strings to the catalog.',
};

/** A value as JavaScript on one line, so that it is also safe in a `//` comment. */
function source(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(source).join(', ')}]`;
  if (typeof value === 'object' && value !== null) {
    const members = Object.entries(value).map(([key, member]) => `${key}: ${source(member)}`);
    return `{ ${members.join(', ')} }`;
  }
  return JSON.stringify(value).replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029');
}

export function renderJson({ settings, candidates }: Draft): string {
  const tables = candidates.filter(({ doubt }) => !doubt).map(({ entry }) => entry);
  const $schema = './node_modules/pg-gettext/config.schema.json';
  return `${JSON.stringify({ $schema, ...settings, tables }, null, 2)}\n`;
}

/** A name may hold a line break. */
const comment = (text: string, indent: string): string[] =>
  text.split(/\r\n|[\n\r\u2028\u2029]/).map((line) => `${indent}// ${line}`);

/** The tables that were left out stand in comments. */
export function renderModule({ settings, candidates, notes }: Draft): string {
  const chosen = candidates.filter(({ doubt }) => !doubt);
  const others = candidates.filter(({ doubt }) => doubt);
  return [
    `import { defineConfig } from "pg-gettext";`,
    '',
    ...notes.flatMap((note) => [...comment(note, ''), '']),
    'export default defineConfig({',
    ...Object.entries(settings).flatMap(([key, value]) => [
      ...(HINTS[key] ? comment(HINTS[key], '  ') : []),
      `  ${key}: ${source(value)},`,
    ]),
    '  // Every reader can see the texts of these columns.',
    '  tables: [',
    ...chosen.flatMap(({ entry, remarks }) => [
      ...remarks.flatMap((remark) => comment(remark, '    ')),
      `    ${source(entry)},`,
    ]),
    ...others.flatMap(({ entry, doubt }) => comment(`${source(entry)}, // ${doubt}`, '    ')),
    '  ],',
    '});',
    '',
  ].join('\n');
}
