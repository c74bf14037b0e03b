import type { Entry } from '../entry.js';
import { excerpt, FileError } from './file-error.js';
import { declaredLanguage } from './language-names.js';
import type { Part, Reading } from './reading.js';
import { childrenOf, readElements, textIn, type XmlElement } from './xml.js';

/** Empty elements that stand for a piece of the text. */
const CODES = new Set(['x', 'bx', 'ex', 'ph', 'sc', 'ec']);
const UNFINISHED = /^(new|initial|needs-.*)$/;

type Refuse = (element: XmlElement, cause: string) => never;

const isPluralGroup = ({ name, attributes }: XmlElement): boolean =>
  name === 'group' &&
  /^(x-gettext-|gettext:)plurals$/.test(attributes.restype ?? attributes.type ?? '');

/** The text of a source or target, with its inline codes put back. */
function inlineText(element: XmlElement | undefined, unit: XmlElement, refuse: Refuse): string {
  const data = (id: string | undefined): string | undefined => {
    const found = childrenOf(childrenOf(unit, 'originalData')[0], 'data').find(
      ({ attributes }) => attributes.id === id,
    );
    return found && inlineText(found, { ...unit, children: [] }, refuse);
  };
  const pieces = (element?.children ?? []).map((child) => {
    if (typeof child === 'string') return child;
    const { name, attributes: a } = child;
    const hex = name === 'cp' ? a.hex : /^x-char-(.+)/.exec(a.ctype ?? '')?.[1];
    if (hex && /^(10|0?[0-9a-f])?[0-9a-f]{1,4}$/i.test(hex)) {
      return String.fromCodePoint(parseInt(hex, 16));
    }
    if (CODES.has(name) && child.children.length === 0) {
      const code =
        data(a.dataRef) ?? a['equiv-text'] ?? a.equiv ?? (a.ctype === 'lb' ? '\n' : a.disp);
      return code ?? refuse(child, `the file does not say what text <${name}> stands for.`);
    }
    const [start, end] = [data(a.dataRefStart) ?? a.equivStart, data(a.dataRefEnd) ?? a.equivEnd];
    return (start ?? '') + inlineText(child, unit, refuse) + (end ?? '');
  });
  return pieces.join('');
}

function readUnit(
  unit: XmlElement,
  refuse: Refuse,
): { source: string; target: string; fuzzy: boolean } {
  const segments = unit.name === 'unit' ? childrenOf(unit, 'segment', 'ignorable') : [unit];
  const pieces = segments.map((segment, index) => {
    const [[sourceElement], [targetElement]] = [
      childrenOf(segment, 'source'),
      childrenOf(segment, 'target'),
    ];
    if (!sourceElement) refuse(segment, `<${segment.name}> has no <source>.`);
    const source = inlineText(sourceElement, unit, refuse);
    const ignorable = segment.name === 'ignorable';
    const target = ignorable && !targetElement ? source : inlineText(targetElement, unit, refuse);
    const { state = segment.attributes.state ?? '', order } = targetElement?.attributes ?? {};
    const blank = target === '' && source !== '';
    return { source, target, ignorable, blank, state, order: Number(order ?? index + 1) };
  });
  const translated = pieces.some(({ ignorable, blank }) => !ignorable && !blank);
  const targets = pieces.toSorted((a, b) => a.order - b.order).map(({ target }) => target);
  return {
    source: pieces.map(({ source }) => source).join(''),
    target: translated ? targets.join('') : '',
    fuzzy:
      translated &&
      pieces.some(({ ignorable, blank, state }) => !ignorable && (blank || UNFINISHED.test(state))),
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
  const add = (before: string | undefined): string => (before ? `${before}\n${text}` : text);
  if (/^(x-po-msgctxt|x-gettext-msgctxt|note gettext:context)$/.test(kind)) entry.context = text;
  else if (/^(x-po-flags|note gettext:flags)$/.test(kind)) entry.flags = text.split(/\s*,\s*/);
  else if (kind === 'note location') (entry.locations ??= []).push(text);
  else if (/^note (po-)?translator$|^note $/.test(kind)) entry.comment = add(entry.comment);
  else if (kind.startsWith('note ')) entry.sourceComment = add(entry.sourceComment);
}

function readEntry(element: XmlElement, refuse: Refuse): Entry {
  const isGroup = element.name === 'group';
  const units = isGroup ? childrenOf(element, 'trans-unit', 'unit') : [element];
  const texts = units.map((unit) => readUnit(unit, refuse));
  const forms = texts.map(({ target }) => target);
  // A language with one form has a second unit only for the source's plural.
  if (isGroup && units.at(-1)?.attributes.translate === 'no') forms.pop();
  const entry: Entry = { context: '', orig: texts[0]?.source ?? '', forms, line: element.line };
  if (isGroup) entry.plural = texts[1]?.source ?? entry.orig;
  if (texts.some(({ fuzzy }) => fuzzy)) entry.fuzzy = true;
  for (const holder of isGroup ? [element, ...units.slice(0, 1)] : units) {
    for (const annotation of annotations(holder)) annotate(entry, annotation);
  }
  return entry;
}

/** XLIFF 1.2 or 2.0: one part for each `<file>`. */
export function readXliff(text: string, { fileName }: Reading): Part[] {
  const refuse: Refuse = ({ line }, cause) => {
    throw new FileError(fileName, line, cause);
  };
  const parts: Part[] = [];
  let root: XmlElement | undefined;
  const wanted = (element: XmlElement): boolean => {
    root ??= element;
    if (root.name !== 'xliff')
      refuse(root, `this is no XLIFF file: it starts with <${root.name}>.`);
    if (element.name === 'file') {
      const tag = element.attributes['target-language'] ?? root.attributes.trgLang;
      const lang =
        tag &&
        (declaredLanguage(tag.replace('-x-at-', '@')) ??
          refuse(element, `${excerpt(tag)} is not a language tag.`));
      parts.push({ name: fileName, lang: lang || undefined, entries: [] });
    }
    return ['trans-unit', 'unit', 'note'].includes(element.name) || isPluralGroup(element);
  };
  readElements(text, fileName, wanted, (element) => {
    const { from, category } = element.attributes;
    const part = parts.at(-1) ?? refuse(element, `<${element.name}> stands outside a <file>.`);
    if (element.name !== 'note') part.entries.push(readEntry(element, refuse));
    else if ((from ?? category) === 'gettext:plural-forms') part.pluralForms = textIn(element);
  });
  return parts;
}
