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

/** By a function's name, what each of its arguments is. */
export type Calls = ReadonlyMap<string, (Role | undefined)[]>;

/** From xgettext's `--keyword` syntax: `t`, `tn:1,2` or `tc:1c,2`. */
export function parseKeywords(keywords: readonly string[] = []): Calls {
  return new Map(
    keywords.map((keyword) => {
      const [name = '', places = '1'] = keyword.split(':');
      const roles: Role[] = [];
      for (const place of places.split(',')) {
        const role = place.endsWith('c') ? 'context' : roles.includes('orig') ? 'plural' : 'orig';
        roles[parseInt(place) - 1] = role;
      }
      return [name, roles];
    }),
  );
}
