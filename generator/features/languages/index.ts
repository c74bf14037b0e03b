import * as tables from '../../language/tables.js';
import { hang, wrapList } from '../../text/layout.js';
import { sqlFile } from '../../text/sql-file.js';
import { part, sqlFiles, type Section } from '../feature.js';

const TABLES = {
  aliases: tables.ALIASES,
  parents: tables.PARENTS,
  'foreign parents': tables.FOREIGN_PARENTS,
  scripts: tables.SCRIPTS,
  spellings: tables.SPELLINGS,
  likely: tables.LIKELY,
};

function branch([name, table]: [string, tables.Table]): string {
  const entries = tables.groups(table).map(([value, keys]) => `${value}: ${keys.join(' ')}`);
  const text = `when '${name}' then '${entries.join(', ')}'`;
  return hang(text.replace(/(.{1,110})(?: |$)/g, '$1\n').trimEnd(), 2);
}

export function languagesPart(): Section {
  return part('languages', [
    sqlFile('languages/language-table', { tables: Object.entries(TABLES).map(branch).join('\n') }),
    sqlFile('languages/normalize-tag', { scripts: wrapList(tables.TITLE_CASE_SCRIPTS, 110) }),
    sqlFiles('languages', ['lineage', 'language-chain', 'available-languages', 'negotiate']),
  ]);
}
