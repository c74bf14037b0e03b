import * as tables from '../../language/tables.js';
import { hang, paragraphs, wrapList } from '../../text/layout.js';
import { sqlFile } from '../../text/sql-file.js';
import { routines, sqlFiles, type Section } from '../feature.js';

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

export function tagsSection(): Section {
  return {
    title: 'Language tags and fallback chains',
    sql: paragraphs([
      `drop function if exists i18n.is_available(text), i18n.script_of(text),
  i18n.known_scripts(), i18n.regional_scripts();`,
      sqlFile('languages/language-table', {
        tables: Object.entries(TABLES).map(branch).join('\n'),
      }),
      sqlFile('languages/normalize-tag', { scripts: wrapList(tables.TITLE_CASE_SCRIPTS, 110) }),
      sqlFiles('languages', ['lineage', 'language-chain']),
    ]),
    objects: routines('reader', [
      'language_table(text)',
      'normalize_tag(text)',
      'require_tag(text)',
      'lineage(text)',
      'own_chain(text)',
      'language_chain(text)',
    ]),
  };
}
