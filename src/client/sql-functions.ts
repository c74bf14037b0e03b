import type { Queryable } from './queryable.js';

/** A row of `i18n.v_missing_translations`. */
export interface MissingTranslation {
  lang: string;
  orig: string;
  context: string;
  /** What readers get instead. */
  fallback: string;
  plural: string | null;
  state: 'missing' | 'fuzzy' | 'stale';
  /** Set for the text of one row. */
  rowRef: string | null;
}

/** A row of `i18n.v_row_translations`. */
export interface RowTranslation {
  lang: string;
  /** The row's present source text. */
  orig: string;
  trans: string;
  /** The source text that it was made for. */
  translatedOrig: string;
  stale: boolean;
  fuzzy: boolean;
}

type KeyValue = string | number | bigint;
type Count = number | bigint;

/** The functions of schema i18n. Without `lang` or `role` they use the current one. */
export interface SqlFunctions {
  _(text: string, lang?: string): Promise<string>;
  /** `_`, but never extracted. */
  __(text: string, lang?: string): Promise<string>;
  txOrNull(text: string, lang?: string): Promise<string | null>;
  pgettext(context: string, text: string, lang?: string): Promise<string>;
  ngettext(singular: string, plural: string, n: Count, lang?: string): Promise<string>;
  npgettext(
    context: string,
    singular: string,
    plural: string,
    n: Count,
    lang?: string,
  ): Promise<string>;
  untranslate(text: string, lang: string): Promise<string | null>;

  /** Registers a string, and returns it unchanged. */
  i18n(text: string, options?: { context?: string; plural?: string }): Promise<string>;
  /** How many keys were new. */
  collect(): Promise<number>;
  /** False for a blank, which stores nothing. */
  updTx(lang: string, orig: string, trans: string, context?: string): Promise<boolean>;
  updTx(orig: string, trans: string): Promise<boolean>;
  missingTranslations(lang?: string): Promise<MissingTranslation[]>;

  /** Names one row's text in a `perRow` table. The schema defaults to public. */
  rowRef(text: {
    schema?: string;
    table: string;
    column: string;
    key: KeyValue | readonly KeyValue[];
  }): Promise<string>;
  /** False for a blank, or for a row that is gone. `orig` is the source text that was translated. */
  updRowTx(
    rowRef: string,
    lang: string,
    trans: string,
    options?: { orig?: string; fuzzy?: boolean },
  ): Promise<boolean>;
  /** False if there was none. */
  deleteRowTx(rowRef: string, lang: string): Promise<boolean>;
  rowTranslations(rowRef: string): Promise<RowTranslation[]>;

  /** False if the language has no translations. */
  setCurrLang(lang: string, role?: string): Promise<boolean>;
  forceCurrLang(lang: string, role?: string): Promise<boolean>;
  getCurrLang(role?: string): Promise<string | null>;
  unsetCurrLang(role?: string): Promise<void>;
  negotiate(acceptLanguage: string | null | undefined): Promise<string | null>;
  availableLanguages(): Promise<string[]>;
  pluralForms(lang: string): Promise<string>;
}

const MISSING = `
  select lang, orig, context, fallback, plural, state, row_ref as "rowRef"
  from i18n.v_missing_translations
  where $1::text is null or lang = i18n.require_tag($1)
  order by lang, context, orig, row_ref`;

const ROW_TRANSLATIONS = `
  select lang, orig, trans, translated_orig as "translatedOrig", stale, fuzzy
  from i18n.v_row_translations
  where row_ref = i18n.row_ref(variadic i18n.row_ref_parts($1))
  order by lang`;

export function sqlFunctions(database: Queryable): SqlFunctions {
  /** Leaves out the trailing arguments that are undefined, which picks the shorter overload. */
  async function call<Value>(name: string, args: unknown[]): Promise<Value> {
    const values = args.slice(0, args.findLastIndex((value) => value !== undefined) + 1);
    const parameters = values.map((_value, index) => `$${index + 1}`).join(', ');
    const { rows } = await database.query(`select i18n.${name}(${parameters}) as value`, values);
    return (rows[0] as { value: Value }).value;
  }

  return {
    _: (text, lang) => call('_', [text, lang]),
    __: (text, lang) => call('_', [text, lang]),
    txOrNull: (text, lang) => call('tx_or_null', [text, lang]),
    pgettext: (context, text, lang) => call('pgettext', [context, text, lang]),
    ngettext: (singular, plural, n, lang) => call('ngettext', [singular, plural, n, lang]),
    npgettext: (context, singular, plural, n, lang) =>
      call('npgettext', [context, singular, plural, n, lang]),
    untranslate: (text, lang) => call('untranslate', [text, lang]),

    i18n: (text, { context, plural } = {}) => call('register_key', [text, context, plural]),
    collect: async () => Number(await call('collect', [])),
    updTx: (first: string, second: string, trans?: string, context?: string) =>
      call<boolean>('upd_tx', [first, second, trans, context]),
    missingTranslations: async (lang) =>
      (await database.query(MISSING, [lang])).rows as MissingTranslation[],

    rowRef: ({ schema = 'public', table, column, key }) =>
      call('row_ref', [schema, table, column, ...[key].flat()]),
    updRowTx: (rowRef, lang, trans, { orig, fuzzy } = {}) =>
      call('upd_row_tx', [rowRef, lang, trans, orig, fuzzy]),
    deleteRowTx: (rowRef, lang) => call('delete_row_tx', [rowRef, lang]),
    rowTranslations: async (rowRef) =>
      (await database.query(ROW_TRANSLATIONS, [rowRef])).rows as RowTranslation[],

    setCurrLang: (lang, role) => call('set_curr_lang', [lang, role]),
    forceCurrLang: (lang, role) => call('force_curr_lang', [lang, role]),
    getCurrLang: (role) => call('get_curr_lang', [role]),
    unsetCurrLang: async (role) => void (await call('unset_curr_lang', [role])),
    negotiate: (acceptLanguage) => call('negotiate', [acceptLanguage ?? null]),
    availableLanguages: () => call('available_languages', []),
    pluralForms: (lang) => call('plural_forms', [lang]),
  };
}
