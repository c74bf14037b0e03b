import type { Queryable } from './queryable.js';

/** What the typed calls use of each optional feature. */
const OBJECTS: Record<string, string[]> = {
  plurals: ['ngettext', 'npgettext', 'plural_forms'],
  catalogs: ['rename_source', 'retire_keys', 'v_progress', 'v_unused_keys', 'v_similar_sources'],
  rows: ['row_ref', 'upd_row_tx', 'delete_row_tx', 'copy_row_texts', 'v_row_translations'],
  history: ['revert'],
};

/** An undefined function, and an undefined table. */
const UNDEFINED = ['42883', '42P01'];

export const missingFeature = (feature: string, need: string): string =>
  `${need} needs the feature "${feature}", which is not installed. Add it to "features" in the config, and run the install.`;

/** It reads the error instead of asking first, which would cost every call a round trip. */
export function namingMissingFeatures(database: Queryable): Queryable {
  return {
    async query(text, values) {
      try {
        return await database.query(text, values);
      } catch (cause) {
        const { code = '', message } = cause as Error & { code?: string };
        const name = UNDEFINED.includes(code) ? /\bi18n\.(\w+)/.exec(message)?.[1] : undefined;
        const feature = Object.keys(OBJECTS).find((key) => name && OBJECTS[key]?.includes(name));
        if (!feature) throw cause;
        throw Object.assign(new Error(missingFeature(feature, `i18n.${name}`), { cause }), {
          code,
        });
      }
    },
  };
}
