import type { Model } from '../../config/model.js';
import { paragraphs, wrapList } from '../../text/layout.js';
import { literal } from '../../text/quote.js';
import { sqlFile } from '../../text/sql-file.js';
import { relations, routines, sqlFiles, type Section } from '../feature.js';

export interface GnumedSections {
  /** Runs before the check that no name is taken. */
  beforeChecks: Section[];
  /** Runs once the core stands, before the views. */
  afterCore: Section[];
}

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

/** Its objects are not marked as the config's, so they stay when `compat` is taken out. */
function oldNamesSection(isGnumed: string): Section {
  return {
    title: "GNUmed's rows move into the new tables, and its table names become views",
    sql: paragraphs([
      sqlFile('gnumed/check-rows', { isGnumed }),
      sqlFile('gnumed/take-over', {
        isGnumed,
        restorations: sqlFile('gnumed/restorations'),
        oldNames: sqlFile('gnumed/old-names'),
      }),
      sqlFiles('gnumed', ['inserts', 'functions', 'schema-hash']),
    ]),
    objects: [
      ...relations('view', ['keys', 'translations'], 'translator'),
      ...relations('view', ['curr_lang']),
      ...relations('table', ['gnumed_user_numbers']),
      ...routines('reader', ['gnumed_table_structure(text)']),
      ...routines('owner', [
        'gnumed_insert_keys()',
        'gnumed_insert_translations()',
        'gnumed_insert_curr_lang()',
        'gnumed_number_user()',
      ]),
    ],
  };
}

export function gnumedSections(model: Model): GnumedSections {
  const isGnumed = sqlFile('gnumed/is-gnumed');
  const compat = model.compat === 'gnumed';
  const sql = compat ? claim(model, isGnumed) : sqlFile('gnumed/refuse', { isGnumed });
  return {
    beforeChecks: [{ title: 'A GNUmed database', sql, objects: [] }],
    afterCore: compat ? [oldNamesSection(isGnumed)] : [],
  };
}
