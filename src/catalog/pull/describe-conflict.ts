import { describeEntry } from '../formats/entry-set.js';
import { place } from '../formats/file-error.js';
import type { Conflict } from './pull-language.js';
import type { Text } from './text.js';

const CAUSES: Record<Conflict['cause'], string> = {
  both: "has changed on both sides. To take the database's text, use --overwrite; for the file's, import it",
  rule: "is written for other Plural-Forms than the file's. Make the two rules agree",
  layer:
    'is deleted in the database, but a catalog that is not yours has a text. Translate it anew',
};

function quoted(text: Text | undefined): string {
  if (!text) return 'none';
  return text.forms.map((form) => JSON.stringify(form)).join(', ') + (text.fuzzy ? ' (fuzzy)' : '');
}

export function describeConflict(conflict: Conflict): string {
  const { file, line, context, orig, cause } = conflict;
  return [
    `${place(file, line)}: ${describeEntry({ context, orig, forms: [] })} ${CAUSES[cause]}.`,
    `  shipped:  ${quoted(conflict.shipped)}`,
    `  file:     ${quoted(conflict.inFile)}`,
    `  database: ${quoted(conflict.inDatabase)}`,
  ].join('\n');
}
