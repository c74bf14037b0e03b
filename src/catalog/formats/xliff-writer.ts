import type { Catalog, Entry } from '../entry.js';
import { describeEntry } from './entry-set.js';
import type { XliffVersion } from './format-names.js';
import { declaredFormCount } from './gettext-header.js';

// eslint-disable-next-line no-control-regex
const NOT_IN_XML = /[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\r': '&#13;' };

/** `code` spells a character that XML cannot hold. Notes have no way to. */
function escape(text: string, code: (hex: string) => string = () => '\ufffd'): string {
  return text
    .replace(/[&<>\r]/g, (character) => ENTITIES[character] ?? character)
    .replace(NOT_IN_XML, (character) =>
      code(character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')),
    );
}

function leaf(name: string, attributes: string, text: string | undefined): string[] {
  return text ? [`<${name} ${attributes}>${escape(text)}</${name}>`] : [];
}

/** Left out if empty. Only the first line of a child is indented, since texts keep their own. */
function parent(name: string, attributes: string, children: string[]): string[] {
  if (children.length === 0) return [];
  const start = attributes ? `<${name} ${attributes}>` : `<${name}>`;
  return [start, ...children.map((child) => `  ${child}`), `</${name}>`];
}

interface Unit {
  attributes: string;
  source: string;
  target: string | undefined;
  fuzzy: boolean | undefined;
  notes: string[];
}

interface Dialect {
  pluralGroup: string;
  notes(entry: Entry): string[];
  unit(unit: Unit): string[];
  document(
    source: string,
    target: string,
    pluralForms: string | undefined,
    body: string[],
  ): string[];
}

/** Plurals are groups of the type that OASIS's guide to gettext in XLIFF names. */
const VERSION_1: Dialect = {
  pluralGroup: 'restype="x-gettext-plurals"',
  notes: ({ context, flags, locations = [], sourceComment, comment }) => [
    ...parent('context-group', 'purpose="information"', [
      ...leaf('context', 'context-type="x-po-msgctxt"', context),
      ...leaf('context', 'context-type="x-po-flags"', flags?.join(', ')),
    ]),
    ...locations.flatMap((location) => {
      const [, file = location, line] = /^(.+):(\d+)$/.exec(location) ?? [];
      return parent('context-group', 'purpose="location"', [
        ...leaf('context', 'context-type="sourcefile"', file),
        ...leaf('context', 'context-type="linenumber"', line),
      ]);
    }),
    ...leaf('note', 'from="developer"', sourceComment),
    ...leaf('note', 'from="translator"', comment),
  ],
  unit({ attributes, source, target, fuzzy, notes }) {
    const inline = (text: string): string => {
      let id = 0;
      return escape(text, (hex) => `<x id="${++id}" ctype="x-char-${hex}"/>`);
    };
    // A blank has no state, so that filling it in a text editor is enough.
    const state = target ? ` state="${fuzzy ? 'needs-review-translation' : 'translated'}"` : '';
    return parent('trans-unit', attributes, [
      `<source>${inline(source)}</source>`,
      ...(target === undefined ? [] : [`<target${state}>${inline(target)}</target>`]),
      ...notes,
    ]);
  },
  document: (source, target, pluralForms, body) =>
    parent(
      'xliff',
      'xmlns="urn:oasis:names:tc:xliff:document:1.2" version="1.2"',
      parent(
        'file',
        `original="pg-gettext" datatype="plaintext" source-language="${source}" target-language="${target}"`,
        [
          ...parent('header', '', leaf('note', 'from="gettext:plural-forms"', pluralForms)),
          ...(body.length > 0 ? parent('body', '', body) : ['<body/>']),
        ],
      ),
    ),
};

const VERSION_2: Dialect = {
  pluralGroup: 'type="gettext:plurals"',
  notes: ({ context, flags, locations = [], sourceComment, comment }) =>
    parent('notes', '', [
      ...leaf('note', 'category="gettext:context"', context),
      ...leaf('note', 'category="gettext:flags"', flags?.join(', ')),
      ...locations.flatMap((location) => leaf('note', 'category="location"', location)),
      ...leaf('note', 'category="developer"', sourceComment),
      ...leaf('note', 'category="translator"', comment),
    ]),
  unit({ attributes, source, target, fuzzy, notes }) {
    const inline = (text: string): string => escape(text, (hex) => `<cp hex="${hex}"/>`);
    return parent('unit', attributes, [
      ...notes,
      ...parent('segment', target ? `state="${fuzzy ? 'initial' : 'translated'}"` : '', [
        `<source>${inline(source)}</source>`,
        ...(target === undefined ? [] : [`<target>${inline(target)}</target>`]),
      ]),
    ]);
  },
  document: (source, target, pluralForms, body) =>
    parent(
      'xliff',
      `xmlns="urn:oasis:names:tc:xliff:document:2.0" version="2.0" srcLang="${source}" trgLang="${target}"`,
      parent('file', 'id="pg-gettext"', [
        ...parent('notes', '', leaf('note', 'category="gettext:plural-forms"', pluralForms)),
        ...(body.length > 0 ? body : ['<group id="empty"/>']),
      ]),
    ),
};

function entryLines(entry: Entry, id: number, dialect: Dialect, formCount: number): string[] {
  const { orig, plural, forms, fuzzy } = entry;
  if (entry.context.search(NOT_IN_XML) >= 0) {
    throw new Error(
      `XLIFF cannot hold ${describeEntry(entry)}: the context has a control character.`,
    );
  }
  const notes = dialect.notes(entry);
  if (plural === undefined) {
    const attributes = `id="${id}" xml:space="preserve"`;
    return dialect.unit({ attributes, source: orig, target: forms[0] ?? '', fuzzy, notes });
  }
  const targets = Math.max(formCount, forms.length);
  const units = Array.from({ length: Math.max(targets, 2) }, (_, form) =>
    dialect.unit({
      attributes: `id="${id}-${form}" xml:space="preserve"${form < targets ? '' : ' translate="no"'}`,
      source: form === 0 ? orig : plural,
      target: form < targets ? (forms[form] ?? '') : undefined,
      fuzzy,
      notes: form === 0 ? notes : [],
    }),
  );
  return parent('group', `id="${id}" ${dialect.pluralGroup}`, units.flat());
}

/** XML wants `de-AT`. A modifier becomes a private subtag, which the reader turns back. */
const xmlTag = (tag: string): string => tag.replaceAll('_', '-').replace('@', '-x-at-');

export function writeXliff(
  catalog: Catalog,
  sourceLanguage: string,
  version: XliffVersion,
): string {
  const { lang = 'und', pluralForms, entries } = catalog;
  const dialect = version === '2.0' ? VERSION_2 : VERSION_1;
  const formCount = declaredFormCount(pluralForms) ?? 2;
  const body = entries.flatMap((entry, index) => entryLines(entry, index + 1, dialect, formCount));
  const lines = dialect.document(xmlTag(sourceLanguage), xmlTag(lang), pluralForms, body);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${lines.join('\n')}\n`;
}
