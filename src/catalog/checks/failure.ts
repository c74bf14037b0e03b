/** Each check's name, with the words that open its line in a report. */
export const CHECKS = {
  placeholders: 'placeholders differ',
  markup: 'markup differs',
  links: 'links differ',
  'white-space': 'white space differs',
  length: 'too long',
  'plural-forms': 'plural forms differ',
} as const;

export type CheckName = keyof typeof CHECKS;

/** What is wrong with one text. */
export interface Fault {
  /** A source string of the package's catalog. It starts with "The translation". */
  message: string;
  /** For the message's `{name}` placeholders. */
  values: Record<string, string | number>;
}

export interface Failure extends Fault {
  check: CheckName;
  /** The plural form, from 0. */
  form: number;
}
