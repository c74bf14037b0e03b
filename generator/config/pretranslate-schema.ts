import { z } from 'zod';

export interface DraftRequest {
  /** Normalized tags, such as `en` and `pt_BR`. */
  from: string;
  to: string;
  /** Each text's context, or an empty string. */
  contexts: string[];
  /** Aborts when the call has taken too long. */
  signal: AbortSignal;
}

/** Gives one translation for each text, in their order. The texts are lines of HTML. */
export type DraftFunction = (
  texts: string[],
  request: DraftRequest,
) => readonly string[] | Promise<readonly string[]>;

// Not z.custom or z.function, which have no JSON Schema.
const draftFunction = z
  .unknown()
  .refine(
    (value) => typeof value === 'function',
    'is not a function. Write one in a .ts or .js config.',
  ) as z.ZodType<DraftFunction, DraftFunction>;

const wholeNumber = (least: number, most: number): z.ZodOptional<z.ZodNumber> =>
  z
    .number()
    .refine(
      (value) => Number.isInteger(value) && value >= least && value <= most,
      `is out of range. Write a whole number from ${least} to ${most}.`,
    )
    .optional();

export const pretranslateSchema = z
  .strictObject({
    translate: draftFunction.describe('(texts, { from, to }) => their translations.'),
    batchSize: wholeNumber(1, 100_000).describe('The most texts in one call. Default: 50.'),
    batchCharacters: wholeNumber(1, 100_000_000).describe(
      'The most characters in one call, unless one text has more. Default: 5000.',
    ),
    retries: wholeNumber(0, 10).describe('How often a failed call is repeated. Default: 3.'),
    timeoutSeconds: wholeNumber(1, 86_400).describe('How long a call may take. Default: 120.'),
  })
  .describe('Machine drafts for "pg-gettext pretranslate". Needs a .ts or .js config.');

export type PretranslateConfig = z.input<typeof pretranslateSchema>;
