import { BUILT_IN_RULES } from '../../language/plurals/built-in.js';
import { hang, paragraphs, wrapList } from '../../text/layout.js';
import { literal } from '../../text/quote.js';
import { sqlFile } from '../../text/sql-file.js';
import { relations, routines, sqlFiles, type Section } from '../feature.js';

function builtInBranches(): string {
  return BUILT_IN_RULES.map(
    ([header, tags]) =>
      `when ${hang(wrapList(tags.map(literal)), 5)} then\n` +
      `  return i18n.parse_plural_forms(${literal(header)});`,
  ).join('\n');
}

export function pluralSections(): Section[] {
  return [
    {
      title: 'Plurals',
      sql: paragraphs([
        sqlFiles('plurals', ['postfix', 'parse', 'evaluate', 'rules']),
        sqlFile('plurals/built-in', { branches: builtInBranches() }),
        sqlFiles('plurals', ['rule-in-effect', 'ngettext']),
      ]),
      objects: [
        ...relations('table', ['i18n_plural_rules'], 'translator'),
        ...routines('owner', ['before_plural_rule_change()', 'after_plural_rule_change()']),
        ...routines('reader', [
          'plural_postfix(text)',
          'parse_plural_forms(text)',
          'select_plural_form(text[], integer, bigint)',
          'built_in_plural_rule(text)',
          'plural_rule(text)',
          'plural_forms(text)',
          'plural_count(text)',
          'plural_index(text, bigint)',
          'find_plural(text, text, text, text, bigint)',
          'npgettext(text, text, text, bigint)',
          'npgettext(text, text, text, bigint, text)',
          'ngettext(text, text, bigint)',
          'ngettext(text, text, bigint, text)',
        ]),
      ],
    },
  ];
}
