import { format, resolveConfig } from 'prettier';
import { version } from './read.js';
import * as tables from './tables.js';

export const DATA_MODULE = 'generator/language/cldr-data.ts';

const HEADER = `/*! Derived from the Unicode CLDR (cldr-core ${version}). Copyright © 2004-2026 Unicode, Inc.
 * Under the Unicode License V3, which is in LICENSE-CLDR. */
// "make cldr" writes this file. Each table lists a value, and then the keys that have it.`;

function table(name: string, comment: string, pairs: tables.Pairs): string {
  const values = [...new Set(pairs.map(([, value]) => value))].sort();
  const members = values.map((value) => {
    const keys = new Set(pairs.filter((pair) => pair[1] === value).map(([key]) => key));
    return `'${value}': '${[...keys].sort().join(' ')}'`;
  });
  return `/** ${comment} */\nexport const ${name}: Record<string, string> = {\n${members.join()}};`;
}

/** What `DATA_MODULE` should hold. */
export async function dataModule(): Promise<string> {
  const source = [
    HEADER,
    table('ALIASES', 'A tag, for its old and its three-letter codes.', tables.aliases),
    table('OLD_CODES', 'A former code of two letters, for its language.', tables.oldCodes),
    table('PARENTS', 'A parent that is not just the tag cut short.', tables.parents),
    table('FOREIGN_PARENTS', 'A parent in another language.', tables.foreignParents),
    table(
      'SCRIPTS',
      'A script, for its name, its languages (but for Latin), and the tags that imply or spell it.',
      tables.scripts,
    ),
    table('LIKELY', 'Rank 1, for each language in its likely region.', tables.likelyLocales),
    table('PLURAL_FORMS', 'A header, for languages that gettext lacks.', tables.pluralHeaders),
  ].join('\n\n');
  return format(source, { ...(await resolveConfig(DATA_MODULE)), filepath: DATA_MODULE });
}
