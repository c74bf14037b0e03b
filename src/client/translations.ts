import { normalizeTag } from '../../generator/language/tags.js';
import type { Chain, MessageStore } from './message-store.js';
import { negotiate } from './negotiate.js';
import { N_, type Translator } from './translator.js';

/** Translations into all languages, held in memory. */
export interface Translations {
  /** The source language, and the languages with translations or with a fallback that has some. */
  readonly languages: readonly string[];
  /** The best of `languages` for an Accept-Language header, or null. */
  negotiate(acceptLanguage: string | null | undefined): string | null;
  /** With no tag, or with text that is no tag, it reads the default language. */
  translator(tag?: string | null): Translator;
}

function createTranslator(current: () => MessageStore, tag: string | undefined): Translator {
  let store = current();
  let chain = store.chain(tag);
  // A translator may be kept for good, so it follows a refresh.
  const currentChain = (): Chain => {
    if (store !== current()) chain = (store = current()).chain(tag);
    return chain;
  };
  const pgettext: Translator['pgettext'] = (context, text) =>
    current().find(currentChain(), context, text);
  const npgettext: Translator['npgettext'] = (context, singular, plural, n) =>
    current().findPlural(currentChain(), context, singular, plural, n);
  const translate = (text: string): string => pgettext('', text);
  return {
    get lang() {
      return tag ?? current().rules.defaultLanguage ?? current().rules.sourceLanguage;
    },
    N_,
    _: translate,
    __: translate,
    pgettext,
    ngettext: (singular, plural, n) => npgettext('', singular, plural, n),
    npgettext,
  };
}

export function createTranslations(current: () => MessageStore): Translations {
  return {
    get languages() {
      return current().languages;
    },
    negotiate: (acceptLanguage) => negotiate(acceptLanguage, current().languages),
    translator: (tag) => createTranslator(current, normalizeTag(tag ?? '')),
  };
}
