/** A place as editors and compilers write it. */
export function place(fileName: string, line?: number): string {
  return line === undefined ? fileName : `${fileName}:${line}`;
}

/** A file that is broken or ambiguous. The message names the file, the line and the cause. */
export class FileError extends Error {
  constructor(fileName: string, line: number | undefined, cause: string) {
    super(`${place(fileName, line)}: ${cause}`);
  }
}

/** A user's text, short enough for a message and with no control character. */
export function excerpt(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

/** Gives the line of each offset in `text`. Offsets must not go back. */
export function lineCounter(text: string): (offset: number) => number {
  const breaks = /\r\n?|\n/g;
  let line = 1;
  let next = breaks.exec(text);
  return (offset) => {
    for (; next && next.index < offset; next = breaks.exec(text)) line++;
    return line;
  };
}
