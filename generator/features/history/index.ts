// The feature rows keeps i18n_row_history in step with the rows, also while this feature is left out.
import { inI18n, part, sqlFiles, type Section } from '../feature.js';

export function historyPart(): Section {
  const files = ['tables', 'current-change', 'record', 'views', 'revert', 'prune'];
  const helpers = [
    'edits',
    'net_edits',
    'edited_row_texts',
    'revert_catalog',
    'revert_plural_rules',
  ];
  return part('history', [sqlFiles('history', files)], {
    translatorsUse: [
      ...inI18n('v_history', 'v_plural_rule_history', 'revert'),
      ...[...helpers, 'text_state'].map((name) => `i18n_lib.${name}`),
    ],
    ownerUses: inI18n('i18n_history', 'i18n_row_history', 'prune_history'),
  });
}
