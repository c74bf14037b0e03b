import { namingMissingFeatures } from './missing-feature.js';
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

/** A row of `i18n.v_progress`. The last four add up to `total`. */
export interface Progress {
  lang: string;
  total: number;
  translated: number;
  fuzzy: number;
  stale: number;
  missing: number;
}

/** A row of `i18n.v_unused_keys`. */
export interface UnusedKey {
  context: string;
  orig: string;
  keyId: string;
}

/** Source strings that differ only in Unicode form or outer white space. */
export interface SimilarSources {
  context: string;
  spellings: string[];
}

type Id = string | number | bigint;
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
  /** The best translation with its language, or null. */
  translationOf(text: string, context?: string): Promise<{ trans: string; lang: string } | null>;

  /** Registers a string, and returns it unchanged. */
  i18n(text: string, options?: { context?: string; plural?: string }): Promise<string>;
  /** How many keys were new. */
  collect(): Promise<number>;
  /** False for a blank, which stores nothing. */
  updTx(lang: string, orig: string, trans: string, context?: string): Promise<boolean>;
  updTx(orig: string, trans: string): Promise<boolean>;
  missingTranslations(lang?: string): Promise<MissingTranslation[]>;
  /** Keeps other writers of these strings out until the transaction ends. `langs` are those that you will write. */
  lockStrings(
    strings: readonly { orig: string; context?: string }[],
    langs?: readonly string[],
  ): Promise<void>;

  progress(): Promise<Progress[]>;
  /** Gives a corrected source the old one's translations, and says how many. */
  renameSource(
    old: string,
    corrected: string,
    options?: { context?: string; fuzzy?: boolean },
  ): Promise<number>;
  unusedKeys(): Promise<UnusedKey[]>;
  /** Removes the unused keys, or those among `keyIds`, and says how many. Their translations stay. */
  retireKeys(keyIds?: readonly Id[]): Promise<number>;
  similarSources(): Promise<SimilarSources[]>;
  /** Undoes a change of `i18n.v_history`, and spares what was changed since. */
  revert(changeId: Id): Promise<{ reverted: number; spared: number }>;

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
  /** Gives one row's text the translations of another's, and says how many. */
  copyRowTexts(fromRef: string, toRef: string): Promise<number>;

  /** False if the language has no translations. */
  setCurrLang(lang: string, role?: string): Promise<boolean>;
  forceCurrLang(lang: string, role?: string): Promise<boolean>;
  getCurrLang(role?: string): Promise<string | null>;
  unsetCurrLang(role?: string): Promise<void>;
  negotiate(acceptLanguage: string | null | undefined): Promise<string | null>;
  availableLanguages(): Promise<string[]>;
  pluralForms(lang: string): Promise<string>;
  /** The optional features of the install. */
  features(): Promise<string[]>;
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

const PROGRESS = `
  select lang, total::integer, translated::integer, fuzzy::integer, stale::integer, missing::integer
  from i18n.v_progress order by lang collate "C"`;

const UNUSED_KEYS = `
  select context, orig, key_id::text as "keyId" from i18n.v_unused_keys
  order by context collate "C", orig collate "C"`;

const SIMILAR_SOURCES = `
  select context, array_agg(orig order by orig collate "C") as spellings from i18n.v_similar_sources
  group by context, plain order by context collate "C", plain collate "C"`;

const TRANSLATION_OF = 'select trans, lang from i18n.translation_of($1, $2)';
const REVERT = 'select reverted::integer, spared::integer from i18n.revert($1)';

export function sqlFunctions(connection: Queryable): SqlFunctions {
  const database = namingMissingFeatures(connection);

  async function select<Row>(query: string, values: unknown[] = []): Promise<Row[]> {
    return (await database.query(query, values)).rows as Row[];
  }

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
    translationOf: async (text, context = '') =>
      (await select<{ trans: string; lang: string }>(TRANSLATION_OF, [text, context]))[0] ?? null,

    i18n: (text, { context, plural } = {}) => call('register_key', [text, context, plural]),
    collect: async () => Number(await call('collect', [])),
    updTx: (first: string, second: string, trans?: string, context?: string) =>
      call<boolean>('upd_tx', [first, second, trans, context]),
    missingTranslations: (lang) => select(MISSING, [lang]),
    lockStrings: async (strings, langs) => {
      const contexts = strings.map(({ context = '' }) => context);
      await call('lock_strings', [strings.map(({ orig }) => orig), contexts, langs]);
    },

    progress: () => select(PROGRESS),
    renameSource: async (old, corrected, { context, fuzzy } = {}) =>
      Number(await call('rename_source', [old, corrected, context, fuzzy])),
    unusedKeys: () => select(UNUSED_KEYS),
    retireKeys: async (keyIds) => Number(await call('retire_keys', [keyIds?.map(String)])),
    similarSources: () => select(SIMILAR_SOURCES),
    revert: async (changeId) =>
      (await select<{ reverted: number; spared: number }>(REVERT, [String(changeId)]))[0]!,

    rowRef: ({ schema = 'public', table, column, key }) =>
      call('row_ref', [schema, table, column, ...[key].flat()]),
    updRowTx: (rowRef, lang, trans, { orig, fuzzy } = {}) =>
      call('upd_row_tx', [rowRef, lang, trans, orig, fuzzy]),
    deleteRowTx: (rowRef, lang) => call('delete_row_tx', [rowRef, lang]),
    rowTranslations: (rowRef) => select(ROW_TRANSLATIONS, [rowRef]),
    copyRowTexts: async (fromRef, toRef) => Number(await call('copy_row_texts', [fromRef, toRef])),

    setCurrLang: (lang, role) => call('set_curr_lang', [lang, role]),
    forceCurrLang: (lang, role) => call('force_curr_lang', [lang, role]),
    getCurrLang: (role) => call('get_curr_lang', [role]),
    unsetCurrLang: async (role) => void (await call('unset_curr_lang', [role])),
    negotiate: (acceptLanguage) => call('negotiate', [acceptLanguage ?? null]),
    availableLanguages: () => call('available_languages', []),
    pluralForms: (lang) => call('plural_forms', [lang]),
    features: () => call('features', []),
  };
}
