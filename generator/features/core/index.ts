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
    'store-language',
    'set-curr-lang',
    'unset-curr-lang',
  ];
  const translating = ['find-translation', 'gettext', 'untranslate'];
  const writing = ['register', 'upd-tx', 'collect', 'sources'];
  return part(
    'core',
    [sqlFiles('core', [...choosing, ...translating, ...writing, 'release-table'])],
    {
      ownerUses: inI18n('release_table'),
      translatorsUse: inI18n('upd_tx', 'collect'),
    },
  );
}

export function registerSection(model: Model): Section {
  const sql = 'alter function i18n.register_key(text, text, text) security definer;';
  return { title: 'Readers may register strings', sql: model.readersRegister ? sql : '' };
}

/** `rowGaps` continues the view's query. */
export function missingSection(model: Model, rowGaps: string): Section {
  const gaps = sqlFile('core/missing-strings') + rowGaps;
  // GNUmed's client reads the English text as the third column.
  const query = model.compat === 'gnumed' ? sqlFile('core/missing-english', { gaps }) : gaps;
  const sql = sqlFile('core/missing-translations', { query });
  const about = sqlFile('core/missing-about');
  if (model.compat === 'gnumed' || rowGaps) return { title: 'What is missing', sql };
  return { title: 'Part missing', part: 'missing', sql: `${about}\n\n${sql}` };
}
