import { BUILT_IN_RULES } from '../../language/plurals/built-in.js';
import { hang, wrapList } from '../../text/layout.js';
import { literal } from '../../text/quote.js';
import { sqlFile } from '../../text/sql-file.js';
import { part, sqlFiles, type Section } from '../feature.js';

function builtInBranches(): string {
  return BUILT_IN_RULES.map(
    ([header, tags]) =>
      `when ${hang(wrapList(tags.map(literal)), 5)} then\n` +
      `  return i18n_lib.parse_plural_forms(${literal(header)});`,
  ).join('\n');
}

export function pluralsPart(): Section {
  return part('plurals', [
    sqlFiles('plurals', ['postfix', 'parse', 'evaluate', 'rules']),
    sqlFile('plurals/built-in', { branches: builtInBranches() }),
    sqlFiles('plurals', ['rule-in-effect', 'ngettext']),
  ]);
}
