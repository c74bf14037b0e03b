import type { Catalog, Entry } from '../entry.js';
import { EntrySet } from './entry-set.js';
import { declaredFormCount, formatHeader, parseHeader } from './gettext-header.js';
import {
  layoutOf,
  SECTIONS,
  slotOf,
  type PoLayout,
  type PoLine,
  type Section,
} from './po-layout.js';
import { decodePo, parsePo } from './po-parser.js';
import { field, fill, WIDTH, type Style } from './po-strings.js';

const HEADER: Entry = { context: '', orig: '', forms: [] };

/** Each key comes once, and the obsolete entries last. `forms` has one text for each msgstr. */
export function readPo(bytes: Uint8Array, fileName: string): Catalog {
  const decoded = decodePo(bytes, fileName);
  const lines = new Map<Entry, PoLine[]>();
  const catalog = parsePo(decoded, fileName, { linesOf: lines });
  const current = new EntrySet();
  for (const entry of catalog.entries) if (!entry.obsolete) current.add(entry, fileName);
  const obsolete = catalog.entries.filter((entry) => entry.obsolete);
  return {
    ...catalog,
    entries: [...current.entries, ...obsolete],
    layout: layoutOf(lines, decoded),
  };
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

function sourceFields(style: Style, source: NonNullable<Entry['previous']>): string {
  return (
    (source.context ? field(style, 'msgctxt', source.context) : '') +
    field(style, 'msgid', source.orig) +
    (source.plural === undefined ? '' : field(style, 'msgid_plural', source.plural))
  );
}

function translationFields(style: Style, { plural, forms }: Entry, formCount: number): string {
  if (plural === undefined) return field(style, 'msgstr', forms[0] ?? '');
  return Array.from({ length: Math.max(formCount, forms.length) }, (_, form) =>
    field(style, `msgstr[${form}]`, forms[form] ?? ''),
  ).join('');
}

function formatSections(entry: Entry, formCount: number, wraps = true): Record<Section, string> {
  const flags = [...(entry.fuzzy ? ['fuzzy'] : []), ...(entry.flags ?? [])];
  const width = wraps && !flags.includes('no-wrap') ? WIDTH : Infinity;
  const style = { prefix: entry.obsolete ? '#~ ' : '', width };
  const previousStyle = { prefix: entry.obsolete ? '#~| ' : '#| ', width };
  return {
    comment: commentLines('#', entry.comment),
    sourceComment: commentLines('#.', entry.sourceComment),
    locations: locationLines(entry.locations ?? []),
    flags: commentLines('#,', flags.join(', ')),
    previous: entry.previous ? sourceFields(previousStyle, entry.previous) : '',
    source: sourceFields(style, entry),
    translation: translationFields(style, entry, formCount),
  };
}

const joined = (lines: readonly PoLine[]): string => lines.map(({ text }) => `${text}\n`).join('');

/** A header that was read, as `writePo` would spell it. */
function respelled(entry: Entry): Entry {
  if (entry.orig !== '' || entry.context !== '') return entry;
  return { ...entry, forms: [formatHeader(parseHeader(entry.forms[0] ?? ''))] };
}

function formatEntry(entry: Entry, formCount: number, layout: PoLayout | undefined): string {
  const next = formatSections(entry, formCount, layout?.wraps);
  const written = layout?.entries.get(slotOf(entry));
  if (!written) return SECTIONS.map((section) => next[section]).join('');
  // Forms that a new rule adds are a change.
  const former = formatSections(respelled(written.entry), 0, layout?.wraps);
  const holds = (section: Section): boolean =>
    former[section] === next[section] && !written.outdated.has(section);
  if (SECTIONS.every(holds)) return joined(written.lines);
  return SECTIONS.map((section) =>
    holds(section)
      ? joined(written.lines.filter((line) => line.section === section))
      : next[section],
  ).join('');
}

/**
 * Entries keep their order. A plural entry gets as many msgstr as Plural-Forms says, else two.
 * Of a catalog from `readPo`, what is unchanged keeps its lines.
 */
export function writePo(catalog: Catalog): string {
  const { layout, headerComment: comment } = catalog;
  const formCount = declaredFormCount(catalog.pluralForms) ?? 2;
  const read = layout?.entries.get(slotOf(HEADER))?.entry;
  const header = { ...HEADER, ...read, forms: [formatHeader(catalog)], comment };
  const blocks = [header, ...catalog.entries].map((entry) => formatEntry(entry, formCount, layout));
  if (layout?.tail.length) blocks.push(`${layout.tail.join('\n')}\n`);
  return blocks.join('\n').replaceAll('\n', layout?.lineBreak ?? '\n');
}
