import { entryKey, type Entry } from '../entry.js';
import { excerpt, FileError, place } from './file-error.js';
import { parseHeader } from './gettext-header.js';
import { declaredLanguage } from './language-names.js';
import { sizeOf } from './memory-budget.js';
import type { Part, Reading, Spelling } from './reading.js';
import { inlineText, isIndented, UnreadableUnit } from './xliff-text.js';
import { childrenOf, readElements, textIn, type XmlElement } from './xml.js';

const UNFINISHED = /^(new|initial|needs-.*)$/;

interface Setting {
  refuse: (element: XmlElement, cause: string) => never;
  isAngular: boolean;
  /** Leaves even indentation as it is. */
  exact?: boolean;
}

interface UnitText {
  source: string;
  target: string;
  fuzzy: boolean;
  unindented: boolean;
}

const isPluralGroup = ({ name, attributes }: XmlElement): boolean =>
  name === 'group' &&
  /^(x-gettext-|gettext:)plurals$/.test(attributes.restype ?? attributes.type ?? '');

function readSegment(segment: XmlElement, unit: XmlElement, { refuse, isAngular, exact }: Setting) {
  const [[source], [target]] = [childrenOf(segment, 'source'), childrenOf(segment, 'target')];
  // Symfony needs no source beside a resname.
  const { resname } = segment.attributes;
  if (!source && !resname) refuse(segment, `<${segment.name}> has no <source>.`);
  const ignorable = segment.name === 'ignorable';
  // Angular leaves a space where its template had the indentation.
  const isPadded = isAngular && !source?.preservesSpace && /^ [^]* $/.test(textIn(source));
  const unindented = !exact && !ignorable && (isPadded || isIndented(source));
  const read = (element: XmlElement | undefined, unindents: boolean): string => {
    const text = inlineText(element, { unit, source, isAngular, unindents });
    return unindents ? text.replace(/^ +|(?<! ) +$/g, '') : text;
  };
  const sourceText = source ? read(source, unindented) : (resname ?? '');
  // The lines of a target are meant, where its source has such lines too.
  const unindentsTarget = unindented || (isIndented(target) && !sourceText.includes('\n'));
  const targetText = ignorable && !target ? sourceText : read(target, unindentsTarget);
  // That is how Symfony's extractor marks what is not translated yet.
  const blank =
    (targetText === '' && sourceText !== '') ||
    (targetText === `__${sourceText}` && !target?.preservesSpace);
  const { state = segment.attributes.state ?? '', order } = target?.attributes ?? {};
  return {
    source: sourceText,
    target: blank ? '' : targetText,
    ignorable,
    blank,
    unindented,
    state,
    order,
  };
}

function readUnit(unit: XmlElement, setting: Setting): UnitText {
  const segments = unit.name === 'unit' ? childrenOf(unit, 'segment', 'ignorable') : [unit];
  const pieces = segments.map((segment) => readSegment(segment, unit, setting));
  const translated = pieces.some(({ ignorable, blank }) => !ignorable && !blank);
  const ordered = pieces
    .map((piece, index) => ({ ...piece, order: Number(piece.order ?? index + 1) }))
    .sort((a, b) => a.order - b.order);
  // The indentation of two segments that touch was also the space between them.
  const join = (
    list: Omit<(typeof pieces)[number], 'order'>[],
    side: 'source' | 'target',
  ): string =>
    list
      .map((piece, at) => (piece.unindented && list[at - 1]?.unindented ? ' ' : '') + piece[side])
      .join('');
  return {
    source: join(pieces, 'source'),
    target: translated ? join(ordered, 'target') : '',
    fuzzy:
      translated &&
      pieces.some(({ ignorable, blank, state }) => !ignorable && (blank || UNFINISHED.test(state))),
    unindented: pieces.some(({ unindented }) => unindented),
  };
}

/** Notes and contexts, by what the file calls them. */
function annotations(element: XmlElement): [kind: string, text: string][] {
  return childrenOf(element, 'note', 'notes', 'context', 'context-group').flatMap((child) => {
    const { name, attributes } = child;
    if (name === 'context') return [[attributes['context-type'] ?? '', textIn(child)]];
    if (name === 'note')
      return [[`note ${attributes.from ?? attributes.category ?? ''}`, textIn(child)]];
    if (attributes.purpose !== 'location') return annotations(child);
    const parts = new Map(annotations(child));
    const location = [parts.get('sourcefile'), parts.get('linenumber')].filter(Boolean).join(':');
    return location ? [['note location', location]] : [];
  });
}

function annotate(entry: Entry, [kind, text]: [string, string]): void {
  const add = (before: string | undefined): string =>
    before && before !== text ? `${before}\n${text}` : text;
  if (/^(x-po-msgctxt|x-gettext-msgctxt|note gettext:context|note meaning)$/.test(kind))
    entry.context = text;
  else if (/^(x-po-flags|note gettext:flags)$/.test(kind))
    entry.flags = text.split(',').map((flag) => flag.trim());
  else if (kind === 'note location') (entry.locations ??= []).push(text);
  else if (/^note (po-)?translator$|^note $/.test(kind)) entry.comment = add(entry.comment);
  else if (kind.startsWith('note ')) entry.sourceComment = add(entry.sourceComment);
}

function readEntry(element: XmlElement, setting: Setting): { entry: Entry; exact?: Spelling } {
  const isGroup = element.name === 'group';
  const units = isGroup ? childrenOf(element, 'trans-unit', 'unit') : [element];
  const spell = (texts: UnitText[]): Spelling => {
    const [orig, forms] = [texts[0]?.source ?? '', texts.map(({ target }) => target)];
    // A language with one form has a second unit only for the source's plural.
    if (isGroup && units.at(-1)?.attributes.translate === 'no') forms.pop();
    return isGroup ? { orig, forms, plural: texts[1]?.source ?? orig } : { orig, forms };
  };
  const texts = units.map((unit) => readUnit(unit, setting));
  const entry: Entry = { context: '', ...spell(texts), line: element.line };
  if (entry.orig === '') throw new UnreadableUnit('its source is empty.');
  if (texts.some(({ fuzzy }) => fuzzy)) entry.fuzzy = true;
  for (const holder of isGroup ? [element, ...units.slice(0, 1)] : units) {
    for (const annotation of annotations(holder)) annotate(entry, annotation);
  }
  if (!texts.some(({ unindented }) => unindented)) return { entry };
  return { entry, exact: spell(units.map((unit) => readUnit(unit, { ...setting, exact: true }))) };
}

/** Sources that only their white space tells apart keep it, if their translations differ. */
function keepApart({ entries, indented }: Part): void {
  if (!indented) return;
  const texts = new Map<string, string>();
  const plainFirst = entries.toSorted((a, b) => Number(indented.has(a)) - Number(indented.has(b)));
  for (const entry of plainFirst.filter(({ forms }) => forms[0])) {
    const [key, text] = [entryKey(entry), entry.forms.join('\0')];
    if (!texts.has(key)) texts.set(key, text);
    if (texts.get(key) === text) continue;
    Object.assign(entry, indented.get(entry));
    indented.delete(entry);
  }
}

/** translate-toolkit and others carry a PO file's header in a unit. */
function readHeader(unit: XmlElement, part: Part): void {
  const [target, source] = ['target', 'source'].map((name) => textIn(childrenOf(unit, name)[0]));
  const { lang, pluralForms } = parseHeader(target?.trim() || source || '');
  part.lang ??= lang;
  part.pluralForms ??= pluralForms;
}

/** XLIFF 1.2 or 2.0: one part for each `<file>`. */
export function readXliff(text: string, reading: Reading): Part[] {
  const { fileName, warn, spend } = reading;
  const refuse: Setting['refuse'] = ({ line }, cause) => {
    throw new FileError(fileName, line, cause);
  };
  const setting: Setting = { refuse, isAngular: false };
  const parts: Part[] = [];
  let root: XmlElement | undefined;

  const wanted = (element: XmlElement): boolean => {
    root ??= element;
    if (root.name !== 'xliff')
      refuse(root, `this is no XLIFF file: it starts with <${root.name}>.`);
    if (element.name === 'file') {
      const { attributes } = element;
      const languageOf = (tag = ''): string | undefined =>
        declaredLanguage(tag.replace('-x-at-', '@'));
      const tag = attributes['target-language'] ?? root.attributes.trgLang;
      const lang = languageOf(tag);
      if (tag && !lang) refuse(element, `${excerpt(tag)} is not a language tag.`);
      const sourceLang = languageOf(attributes['source-language'] ?? root.attributes.srcLang);
      parts.push({ name: fileName, lang, sourceLang, entries: [] });
      setting.isAngular = /^ng2?\.template$/.test(attributes.original ?? '');
    }
    return ['trans-unit', 'unit', 'note'].includes(element.name) || isPluralGroup(element);
  };

  const addUnit = (element: XmlElement, part: Part): void => {
    try {
      const { entry, exact } = readEntry(element, setting);
      spend(sizeOf(entry) * (exact ? 2 : 1));
      part.entries.push(entry);
      if (exact) (part.indented ??= new Map()).set(entry, exact);
    } catch (error) {
      if (!(error instanceof UnreadableUnit)) throw error;
      const { id } = element.attributes;
      const unit = id ? `the unit ${excerpt(id)}` : 'this unit';
      warn(`${place(fileName, element.line)}: ${unit} is skipped: ${error.message}`);
    }
  };

  readElements(text, reading, wanted, (element) => {
    const { from, category, restype } = element.attributes;
    const part = parts.at(-1) ?? refuse(element, `<${element.name}> stands outside a <file>.`);
    if (restype === 'x-gettext-domain-header') readHeader(element, part);
    else if (element.name !== 'note') addUnit(element, part);
    else if ((from ?? category) === 'gettext:plural-forms') part.pluralForms = textIn(element);
  });
  parts.forEach(keepApart);
  return parts;
}
