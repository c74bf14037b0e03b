import { sqlFile } from '../../text/sql-file.js';
import type { Model } from '../../config/model.js';
import { inI18n, part, sqlFiles, type Section } from '../feature.js';

export { settingsSection } from './settings.js';

export function corePart(): Section {
  const choosing = [
    'role-in-effect',
    'get-curr-lang',
    'text-set',
    'has-translations',
    'store-own-language',
    'set-curr-lang',
    'unset-curr-lang',
  ];
  const translating = ['find-translation', 'gettext', 'untranslate'];
  const writing = ['register', 'upd-tx', 'collect', 'sources'];
  return part('core', [sqlFiles('core', [...choosing, ...translating, ...writing])], {
    translatorsUse: inI18n('upd_tx', 'collect'),
  });
}

export function registerSection(model: Model): Section {
  const sql = 'alter function i18n.register_key(text, text, text) security definer;';
  return { title: 'Readers may register strings', sql: model.readersRegister ? sql : '' };
}

/** `rowGaps` continues the view's query. */
export function missingSection(model: Model, rowGaps: string): Section {
  // GNUmed's client reads this as the third column.
  const english = `\n  i18n.pgettext(gap.context, gap.orig, 'en') as english,`;
  const compatColumns = model.compat === 'gnumed' ? english : '';
  const sql = sqlFile('core/missing-translations', { compatColumns, rowGaps });
  const about = sqlFile('core/missing-about');
  if (compatColumns || rowGaps) return { title: 'What is missing', sql };
  return { title: 'Part missing', part: 'missing', sql: `${about}\n\n${sql}` };
}
