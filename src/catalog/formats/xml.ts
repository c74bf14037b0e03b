import { SaxesParser } from 'saxes';
import { asBuffer, decodeText, type Decoded } from './decode.js';
import { FileError } from './file-error.js';
import { VALUE_BYTES } from './memory-budget.js';
import type { Reading } from './reading.js';

const ELEMENT_BYTES = 10 * VALUE_BYTES;

export interface XmlElement {
  /** Without its prefix. */
  name: string;
  attributes: Record<string, string>;
  children: (XmlElement | string)[];
  line: number;
  /** By `xml:space`, its own or an ancestor's. */
  preservesSpace: boolean;
}

export function decodeXml(bytes: Uint8Array, fileName: string, encoding?: string): Decoded {
  const start = asBuffer(bytes).toString('latin1', 0, 200);
  const label = /^\s*<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec(start)?.[1];
  return decodeText(bytes, fileName, { encoding, label });
}

/**
 * Hands each outermost element that `wanted` picks to `take`, whole, and then forgets it, so that
 * a large file needs little memory.
 */
export function readElements(
  text: string,
  { fileName, spend }: Pick<Reading, 'fileName' | 'spend'>,
  wanted: (element: XmlElement) => boolean,
  take: (element: XmlElement) => void,
): void {
  const parser = new SaxesParser();
  const open: XmlElement[] = [];
  let picked: XmlElement | undefined;
  let held = 0;
  const addText = (content: string): void => void (picked && open.at(-1)?.children.push(content));
  parser.on('error', ({ message }) => {
    throw new FileError(fileName, parser.line, `not valid XML: ${message.replace(/^[\d:]+ /, '')}`);
  });
  parser.on('opentag', ({ name, attributes }) => {
    const local = name.slice(name.indexOf(':') + 1);
    const space = attributes['xml:space'];
    const preservesSpace = space ? space === 'preserve' : open.at(-1)?.preservesSpace === true;
    const element = { name: local, attributes, children: [], line: parser.line, preservesSpace };
    if (open.length > 100) parser.fail('the elements are nested too deeply.');
    if (picked) open.at(-1)?.children.push(element);
    else if (wanted(element)) picked = element;
    open.push(element);
    if (!picked) return;
    held += ELEMENT_BYTES;
    spend(ELEMENT_BYTES);
  });
  parser.on('closetag', () => {
    if (open.pop() !== picked || !picked) return;
    take(picked);
    spend(-held);
    [picked, held] = [undefined, 0];
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.write(text.trimStart()).close();
}

export function childrenOf(element: XmlElement | undefined, ...names: string[]): XmlElement[] {
  return (element?.children ?? []).filter(
    (child): child is XmlElement => typeof child !== 'string' && names.includes(child.name),
  );
}

export function textIn(element: XmlElement | undefined): string {
  let text = '';
  for (const child of element?.children ?? [])
    text += typeof child === 'string' ? child : textIn(child);
  return text;
}
