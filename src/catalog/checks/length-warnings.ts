import type { EntrySet } from '../formats/entry-set.js';
import { place } from '../formats/file-error.js';
import { checkTranslation } from './check-translation.js';
import { failureLine } from './describe-failure.js';
import type { Queryable } from '../../database/installed.js';
import { limitedColumns, limitsAtRisk } from './max-lengths.js';

/** For `import`, which runs the other checks as it reads: only this one needs the database. */
export async function lengthWarnings(db: Queryable, sets: Iterable<EntrySet>): Promise<string[]> {
  const columns = await limitedColumns(db);
  const warnings: string[] = [];
  for (const { entries, fileNames } of columns.length > 0 ? sets : []) {
    const limits = await limitsAtRisk(db, entries, columns);
    for (const [index, entry] of entries.entries()) {
      const maxLength = limits.get(entry);
      for (const failure of maxLength ? checkTranslation(entry, { maxLength }) : []) {
        if (failure.check !== 'length') continue;
        warnings.push(
          `${place(fileNames[index] ?? '', entry.line)}: ${failureLine(entry, failure)}`,
        );
      }
    }
  }
  return warnings;
}
