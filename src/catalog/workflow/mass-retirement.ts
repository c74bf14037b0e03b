import { entryKey, type Entry } from '../entry.js';
import { shown, type CatalogFile } from './read-layer.js';
import { fileOf, listed } from './unread-sources.js';

/** Fewer than these are ordinary work on a small catalog. */
const FEWEST = 5;

const isInUse = ({ forms, obsolete }: Entry): boolean => Boolean(forms[0]) && !obsolete;

/** Says so if most translations of a file would become obsolete: its sources are probably unread. */
export function massRetirement(old: CatalogFile, next: readonly Entry[]): string | undefined {
  const current = next.filter(isInUse);
  // The text of a reworded string lives on as a draft.
  const reworded = current.flatMap(({ previous }) =>
    previous ? { context: '', ...previous } : [],
  );
  const kept = new Set([...current, ...reworded].map(entryKey));
  const translated = old.entries.filter(isInUse);
  const retired = translated.filter((entry) => !kept.has(entryKey(entry)));
  if (retired.length < FEWEST || retired.length * 2 <= translated.length) return undefined;
  const files = [...new Set(retired.flatMap(({ locations = [] }) => locations.map(fileOf)))];
  const origin = files.length > 0 ? ` They came from ${listed(files)}.` : '';
  return `${shown(old.path)}: ${retired.length} of ${translated.length} translations would become obsolete.${origin}`;
}
