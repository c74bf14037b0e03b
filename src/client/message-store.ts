// The twin of the lookups in generator/features/core/ and generator/features/plurals/ngettext.sql.
import { languageChain, ownChain, type LanguageRules } from '../../generator/language/chain.js';
import { lineage, normalizeTag } from '../../generator/language/tags.js';
import {
  DEFAULT_PLURAL_FORMS,
  nearestPluralForms,
} from '../../generator/language/plurals/built-in.js';
import { parsePluralForms, type PluralRule } from '../../generator/language/plurals/rule.js';
import { entryKey, type Catalog } from './catalog.js';

interface Message {
  forms: readonly string[];
  /** Two catalogs of one language may order their forms differently, so each keeps its rule. */
  rule: PluralRule;
}

/** The messages of a reader's languages, best first. */
export type Chain = readonly ReadonlyMap<string, Message>[];

function requireTag(lang: string | undefined): string {
  const tag = normalizeTag(lang ?? '');
  if (tag) return tag;
  const found = lang === undefined ? 'no language' : `the language ${JSON.stringify(lang)}`;
  throw new Error(`A catalog with translations has ${found}. Give it a tag like de or de_AT.`);
}

function ruleFor(lang: string, header: string | undefined): PluralRule {
  try {
    return parsePluralForms(header ?? DEFAULT_PLURAL_FORMS);
  } catch (cause) {
    throw new Error(`A catalog for ${lang} is broken. ${(cause as Error).message}`, { cause });
  }
}

/** All the translations at one moment. Of two catalogs, the later wins. */
export class MessageStore {
  /** What `i18n.available_languages()` gives. */
  readonly languages: readonly string[];
  readonly #messages = new Map<string, Map<string, Message>>();
  readonly #sourceRule: PluralRule;

  constructor(
    readonly rules: LanguageRules,
    catalogs: readonly Catalog[],
  ) {
    const declared = new Map(
      catalogs.flatMap(({ lang, pluralForms }) =>
        lang && pluralForms ? [[requireTag(lang), pluralForms] as const] : [],
      ),
    );
    for (const catalog of catalogs) this.#add(catalog, declared);

    // A source has two forms, which only a rule for two can choose between.
    const sourceRule = ruleFor(rules.sourceLanguage, nearestPluralForms(rules.sourceLanguage));
    this.#sourceRule = sourceRule.count === 2 ? sourceRule : parsePluralForms(DEFAULT_PLURAL_FORMS);

    const sources = lineage(rules.sourceLanguage);
    const readable = new Set([...sources, ...this.#messages.keys()]);
    const byFallback = [...rules.fallbacks.keys()].filter((tag) =>
      ownChain(tag, rules).some((lang) => readable.has(lang)),
    );
    // The source's other spellings would stand twice in a menu.
    const shortened = sources.filter((tag) => rules.sourceLanguage.startsWith(tag));
    this.languages = [...new Set([...shortened, ...this.#messages.keys(), ...byFallback])].sort();
  }

  #add(catalog: Catalog, declared: ReadonlyMap<string, string>): void {
    const usable = catalog.entries.filter(
      ({ forms, fuzzy, obsolete }) => forms[0] && !fuzzy && !obsolete,
    );
    for (const lang of new Set(usable.map((entry) => entry.lang ?? catalog.lang))) {
      const tag = requireTag(lang);
      const rule = ruleFor(tag, catalog.pluralForms ?? nearestPluralForms(tag, declared));
      const messages = this.#messages.get(tag) ?? new Map<string, Message>();
      this.#messages.set(tag, messages);
      for (const entry of usable) {
        if ((entry.lang ?? catalog.lang) !== lang) continue;
        messages.set(entryKey(entry), { forms: entry.forms, rule });
      }
    }
  }

  chain(tag: string | null | undefined): Chain {
    return languageChain(tag, this.rules).flatMap((lang) => this.#messages.get(lang) ?? []);
  }

  find(chain: Chain, context: string, orig: string): string {
    const key = entryKey({ context, orig });
    return chain.find((messages) => messages.has(key))?.get(key)?.forms[0] ?? orig;
  }

  findPlural(
    chain: Chain,
    context: string,
    singular: string,
    plural: string,
    n: number | bigint,
  ): string {
    const key = entryKey({ context, orig: singular });
    for (const messages of chain) {
      const message = messages.get(key);
      // As in gettext, the first form stands in for one that the entry does not have.
      const text = message && (message.forms[message.rule.select(n)] ?? message.forms[0]);
      if (text) return text;
    }
    return this.#sourceRule.select(n) === 0 ? singular : plural;
  }
}
