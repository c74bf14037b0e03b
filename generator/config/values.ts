import { z } from 'zod';
import { normalizeTag } from '../language/tags.js';

export const MAX_NAME_BYTES = 63;

export const storableText = z
  .string()
  .refine(
    (text) => !text.includes('\0') && text.isWellFormed(),
    'holds a NUL or half a surrogate pair, which PostgreSQL cannot store. Remove that character.',
  );

export const sqlName = storableText
  .min(1, 'is empty. Write the name as PostgreSQL has it.')
  .refine(
    (name) => Buffer.byteLength(name) <= MAX_NAME_BYTES,
    `is longer than PostgreSQL's ${MAX_NAME_BYTES} bytes. Use a shorter name.`,
  );

export function badTagMessage(tag: unknown): string {
  return `${JSON.stringify(tag)} is not a language tag. Write one like "de", "de_AT" or "sr@latin".`;
}

export const languageTag = z
  .string()
  .refine((tag) => normalizeTag(tag) !== undefined, { error: ({ input }) => badTagMessage(input) });
