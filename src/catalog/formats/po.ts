import type { Catalog, Entry } from '../entry.js';
import { EntrySet } from './entry-set.js';
import { declaredFormCount, formatHeader } from './gettext-header.js';
import { decodePo, parsePo } from './po-parser.js';
import { field, fill } from './po-strings.js';

/** Each key comes once, and the obsolete entries last. `forms` has one text for each msgstr. */
export function readPo(bytes: Uint8Array, fileName: string): Catalog {
  const catalog = parsePo(decodePo(bytes, fileName), fileName);
  const current = new EntrySet();
  for (const entry of catalog.entries) if (!entry.obsolete) current.add(entry, fileName);
  const obsolete = catalog.entries.filter((entry) => entry.obsolete);
  return { ...catalog, entries: [...current.entries, ...obsolete] };
}

function commentLines(mark: string, text: string | undefined): string {
  const lines = text ? text.split(/\r\n?|\n/) : [];
  return lines.map((line) => (line === '' ? `${mark}\n` : `${mark} ${line}\n`)).join('');
}

function locationLines(locations: readonly string[]): string {
  if (locations.length === 0) return '';
  const isolated = locations.map((location) =>
    /\s/.test(location)
      ? location.replace(/[\r\n]/g, ' ').replace(/^(.*?)(:\d+)?$/s, ' \u2068$1\u2069$2')
      : ` ${location}`,
  );
  return fill(isolated, 77)
    .map((line) => `#:${line}\n`)
    .join('');
}

function sourceFields(prefix: string, source: NonNullable<Entry['previous']>): string {
  return (
    (source.context ? field(prefix, 'msgctxt', source.context) : '') +
    field(prefix, 'msgid', source.orig) +
    (source.plural === undefined ? '' : field(prefix, 'msgid_plural', source.plural))
  );
}

function translationFields(prefix: string, { plural, forms }: Entry, formCount: number): string {
  if (plural === undefined) return field(prefix, 'msgstr', forms[0] ?? '');
  return Array.from({ length: Math.max(formCount, forms.length) }, (_, form) =>
    field(prefix, `msgstr[${form}]`, forms[form] ?? ''),
  ).join('');
}

function formatEntry(entry: Entry, formCount: number): string {
  const prefix = entry.obsolete ? '#~ ' : '';
  const flags = [...(entry.fuzzy ? ['fuzzy'] : []), ...(entry.flags ?? [])];
  return (
    commentLines('#', entry.comment) +
    commentLines('#.', entry.sourceComment) +
    locationLines(entry.locations ?? []) +
    commentLines('#,', flags.join(', ')) +
    (entry.previous ? sourceFields(entry.obsolete ? '#~| ' : '#| ', entry.previous) : '') +
    sourceFields(prefix, entry) +
    translationFields(prefix, entry, formCount)
  );
}

/** Entries keep their order. A plural entry gets as many msgstr as Plural-Forms says, else two. */
export function writePo(catalog: Catalog): string {
  const formCount = declaredFormCount(catalog.pluralForms) ?? 2;
  const forms = [formatHeader(catalog)];
  const header: Entry = { context: '', orig: '', forms, comment: catalog.headerComment };
  return [header, ...catalog.entries].map((entry) => formatEntry(entry, formCount)).join('\n');
}
