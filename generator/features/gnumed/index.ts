import type { Model } from '../../config/model.js';
import { wrapList } from '../../text/layout.js';
import { literal } from '../../text/quote.js';
import { sqlFile } from '../../text/sql-file.js';
import { inI18n, part, sqlFiles, type Section } from '../feature.js';
import { attachmentsQuery } from '../frame/index.js';

/** The functions of GNUmed 22 that the core has too. */
const SHARED_FUNCTIONS = [
  '_(text)',
  '_(text, text)',
  'tx_or_null(text)',
  'tx_or_null(text, text)',
  'untranslate(text, text)',
  'i18n(text)',
  'upd_tx(text, text)',
  'upd_tx(text, text, text)',
  'get_curr_lang()',
  'get_curr_lang(text)',
  'set_curr_lang(text)',
  'set_curr_lang(text, name)',
  'force_curr_lang(text)',
  'force_curr_lang(text, name)',
  'unset_curr_lang()',
  'unset_curr_lang(name)',
].map((signature) => `i18n.${signature}`);

function claim(model: Model, isGnumed: string): string {
  const wrappers = model.publicWrappers ? ['public._(text)', 'public._(text, text)'] : [];
  return sqlFile('gnumed/claim', {
    isGnumed,
    functions: wrapList([...SHARED_FUNCTIONS, ...wrappers].map(literal)),
    keepTranslators: model.roles.translator
      ? '-- The config names a translator, so no other role keeps upd_tx().'
      : sqlFile('gnumed/keep-translators'),
  });
}

/** Comes before anything is made. Without it, the install refuses a GNUmed database. */
export function gnumedCheck(model: Model): Section {
  const sql = model.compat === 'gnumed' ? claim(model, sqlFile('gnumed/is-gnumed')) : '';
  return { title: "GNUmed's objects become ours", sql };
}

export function gnumedPart(): Section {
  const isGnumed = sqlFile('gnumed/is-gnumed');
  const statements = [
    sqlFile('gnumed/check-rows', { isGnumed, attachments: attachmentsQuery('old_table') }),
    sqlFile('gnumed/take-over', {
      isGnumed,
      restorations: sqlFile('gnumed/restorations'),
      oldNames: sqlFile('gnumed/old-names'),
    }),
    sqlFiles('gnumed', ['inserts', 'functions', 'schema-hash']),
  ];
  return part('gnumed', statements, {
    translatorsWrite: inI18n('keys', 'translations'),
    ownerUses: ['insert_keys', 'insert_translations', 'insert_curr_lang', 'number_user'].map(
      (name) => `i18n.gnumed_${name}`,
    ),
  });
}
