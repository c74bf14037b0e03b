// What the extractors of code, SQL and HTML have in common.

export type Role = 'context' | 'orig' | 'plural';

/** A marked string, as it stands in a file. */
export interface Mark {
  context: string;
  orig: string;
  plural?: string;
  /** Where the string starts in the text. */
  offset: number;
}

export interface Comment {
  /** Without the comment's own signs. */
  text: string;
  start: number;
  end: number;
}

export interface Problem {
  offset: number;
  message: string;
}

export interface Findings {
  marks: Mark[];
  comments: Comment[];
  warnings: Problem[];
}

export class SourceSyntaxError extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

/** The leading arguments of the marks that code and SQL share. */
export const GETTEXT_CALLS: [name: string, roles: Role[]][] = [
  ['_', ['orig']],
  ['pgettext', ['context', 'orig']],
  ['ngettext', ['orig', 'plural']],
  ['npgettext', ['context', 'orig', 'plural']],
];
