import { PLURAL_FORMS } from '../cldr-data.js';
import { ALIASES, groups, toMap } from '../tables.js';
import { lineage, languageOf, normalizeTag } from '../tags.js';
import { GETTEXT_RULES } from './gettext-rules.js';

export { DEFAULT_PLURAL_FORMS } from './gettext-rules.js';

const HEADERS = toMap(GETTEXT_RULES, PLURAL_FORMS);

/** Each header with its languages. The SQL gets the same table. */
export const BUILT_IN_RULES: readonly (readonly [header: string, tags: string[]])[] =
  groups(HEADERS);

function ownHeader(tag: string): string | undefined {
  const modern = ALIASES.get(tag);
  return HEADERS.get(modern ? languageOf(modern) : tag);
}

/**
 * The nearest rule among a tag, its parents and its bare language, since another script does not
 * change the grammar. At each step a declared rule comes first. The twin of `i18n.plural_rule`.
 */
export function nearestPluralForms(
  tag: string,
  declared?: ReadonlyMap<string, string>,
): string | undefined {
  const normalized = normalizeTag(tag) ?? '';
  return [...lineage(normalized), languageOf(normalized)]
    .map((candidate) => declared?.get(candidate) ?? ownHeader(candidate))
    .find((header) => header !== undefined);
}

/** A language's usual Plural-Forms header, if it is known. */
export function builtInPluralForms(tag: string): string | undefined {
  return nearestPluralForms(tag);
}
