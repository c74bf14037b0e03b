import { defaultTreeAdapter as tree, parseFragment, type DefaultTreeAdapterTypes } from 'parse5';
import type { Findings, Mark } from './marks.js';

type Element = DefaultTreeAdapterTypes.Element;
type ChildNode = DefaultTreeAdapterTypes.ChildNode;

export interface HtmlMark extends Mark {
  /** What the translation takes the place of: the element's content, or all of it. */
  range: [start: number, end: number];
}

interface HtmlFindings extends Omit<Findings, 'comments'> {
  marks: HtmlMark[];
}

const MODES = ['content', 'replace'];

function attribute(element: Element, name: string): string | undefined {
  return element.attrs.find((candidate) => candidate.name === name)?.value;
}

/** `id` is empty where the element's own text is the source string. */
function markOn(element: Element): { mode: string; id: string } | undefined {
  for (const mode of MODES) {
    const id = attribute(element, `data-i18n-${mode}`);
    if (id !== undefined) return { mode, id };
  }
  const value = attribute(element, 'data-i18n');
  if (value === undefined) return undefined;
  return MODES.includes(value) ? { mode: value, id: '' } : { mode: 'content', id: value };
}

/** As a browser shows it. A no-break space is kept. */
function textOf({ childNodes }: Element): string {
  const text = childNodes.map((child) => (tree.isTextNode(child) ? child.value : '')).join('');
  return text.replace(/[ \t\n\f\r]+/g, ' ').replace(/^ | $/g, '');
}

/** Whether the element is a mark that was taken. */
function readElement(element: Element, findings: HtmlFindings): boolean {
  const mark = markOn(element);
  const place = element.sourceCodeLocation;
  if (!mark || !place?.startTag) return false;
  const offset = place.startOffset;
  const skip = (reason: string): false => {
    findings.warnings.push({ offset, message: `The marked <${element.tagName}> ${reason}` });
    return false;
  };
  if (['script', 'style'].includes(element.tagName)) return skip('holds code, not text.');
  if (!mark.id && element.childNodes.some((child) => tree.isElementNode(child))) {
    return skip('holds other elements, which a translation cannot. Mark the texts within it.');
  }
  const orig = mark.id || textOf(element);
  const contentEnd =
    place.endTag?.startOffset ?? element.childNodes.at(-1)?.sourceCodeLocation?.endOffset;
  if (!orig || contentEnd === undefined) return skip('has no text.');
  const range: HtmlMark['range'] =
    mark.mode === 'replace'
      ? [offset, place.endTag?.endOffset ?? contentEnd]
      : [place.startTag.endOffset, contentEnd];
  const context = attribute(element, 'data-i18n-context') ?? '';
  findings.marks.push({ context, orig, offset, range });
  return true;
}

function visit(node: ChildNode, findings: HtmlFindings): void {
  if (tree.isElementNode(node) && !readElement(node, findings)) {
    const { childNodes } = 'content' in node ? node.content : node;
    for (const child of childNodes) visit(child, findings);
  }
}

/** Finds the `data-i18n` marks in a page, or in a piece of one. */
export function scanHtml(text: string): HtmlFindings {
  const findings: HtmlFindings = { marks: [], warnings: [] };
  if (!/data-i18n/i.test(text)) return findings;
  const options = { sourceCodeLocationInfo: true, scriptingEnabled: false };
  for (const node of parseFragment(text, options).childNodes) visit(node, findings);
  findings.marks.sort((a, b) => a.offset - b.offset);
  return findings;
}
