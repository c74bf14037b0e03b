// The text of an XLIFF source or target, with its inline codes put back.
import { childrenOf, type XmlElement } from './xml.js';

/** Elements that stand for a piece of the text, or hold it. */
const CODES = new Set(['x', 'bx', 'ex', 'ph', 'sc', 'ec', 'bpt', 'ept', 'it']);
/** Elements that stand for markup around their content. */
const SPANS = new Set(['g', 'pc']);

/** A unit that cannot be read, in a file that can. */
export class UnreadableUnit extends Error {}

export interface Inline {
  unit: XmlElement;
  /** Lends its codes to a target that names them by id alone. */
  source?: XmlElement;
  /** Angular writes a placeholder's name where others write its text. */
  isAngular: boolean;
  /** Takes a line break, with the white space around it, for a space. */
  unindents: boolean;
}

function descendants(element: XmlElement | undefined): XmlElement[] {
  return (element?.children ?? []).flatMap((child) =>
    typeof child === 'string' ? [] : [child, ...descendants(child)],
  );
}

const codeName = ({ name, attributes }: XmlElement): string =>
  `${name} ${attributes.equiv ?? attributes.equivStart ?? attributes.id}`;

export function inlineText(element: XmlElement | undefined, inline: Inline): string {
  const { unit, source, isAngular, unindents } = inline;
  const index = (elements: XmlElement[], key: (one: XmlElement) => string | undefined) =>
    new Map(elements.map((one) => [key(one), one]));
  let originals: Map<string | undefined, XmlElement> | undefined;
  let twins: typeof originals;

  const data = (id: string | undefined): string | undefined => {
    if (id === undefined) return undefined;
    originals ??= index(
      childrenOf(childrenOf(unit, 'originalData')[0], 'data'),
      ({ attributes }) => attributes.id,
    );
    const found = originals.get(id);
    return (
      found && inlineText(found, { unit: { ...unit, children: [] }, isAngular, unindents: false })
    );
  };

  const codeText = (code: XmlElement, side: '' | 'Start' | 'End'): string => {
    twins ??= index(descendants(source), codeName);
    const a = { ...twins.get(codeName(code))?.attributes, ...code.attributes };
    const text =
      data(a[`dataRef${side}`]) ??
      a[`equiv-text${side}`] ??
      (isAngular ? undefined : a[`equiv${side}`]) ??
      (a.ctype === 'lb' ? '\n' : a[`disp${side}`]);
    if (text !== undefined) return text;
    throw new UnreadableUnit(`the file does not say what text <${code.name}> stands for.`);
  };

  const textOf = (node: XmlElement | string): string => {
    if (typeof node === 'string') {
      return unindents
        ? node.replace(/[ \t\n]+/g, (run) => (run.includes('\n') ? ' ' : run))
        : node;
    }
    const { name, attributes, children } = node;
    const hex = name === 'cp' ? attributes.hex : /^x-char-(.+)/.exec(attributes.ctype ?? '')?.[1];
    if (hex && /^(10|0?[0-9a-f])?[0-9a-f]{1,4}$/i.test(hex)) {
      return String.fromCodePoint(parseInt(hex, 16));
    }
    if (CODES.has(name) && children.length === 0) return codeText(node, '');
    const content = children.map(textOf).join('');
    return SPANS.has(name) ? codeText(node, 'Start') + content + codeText(node, 'End') : content;
  };
  return element ? textOf(element) : '';
}

/** Whether the element's lines were laid out with the XML around them. */
export function isIndented(element: XmlElement | undefined): boolean {
  if (!element || element.preservesSpace) return false;
  const text = element.children.map((child) => (typeof child === 'string' ? child : '<>')).join('');
  return /\n[ \t]/.test(text) || (text.startsWith('\n') && text.endsWith('\n'));
}
