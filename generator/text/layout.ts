import { commentText } from './quote.js';

const LINE_WIDTH = 96;

/** Indents every line but the first, to continue a line that is already indented. */
export function hang(text: string, spaces: number): string {
  return text.replace(/\n(?=.)/g, `\n${' '.repeat(spaces)}`);
}

/** Joins items with commas, on as many lines as they need. */
export function wrapList(items: readonly string[], width = LINE_WIDTH - 12): string {
  const lines: string[] = [];
  for (const item of items) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + item.length + 2 <= width) {
      lines[lines.length - 1] = `${last}, ${item}`;
    } else {
      lines.push(item);
    }
  }
  return lines.join(',\n');
}

export function heading(title: string): string {
  return `-- == ${commentText(title)} `.padEnd(LINE_WIDTH, '=').trimEnd();
}

export function paragraphs(parts: readonly (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('\n\n');
}
