// The marks as bare functions. Each chain of asynchronous calls has its own translator.
import { AsyncLocalStorage } from 'node:async_hooks';
import { MessageStore } from './message-store.js';
import { createTranslations } from './translations.js';
import type { Translator } from './translator.js';

const EMPTY = new MessageStore({ sourceLanguage: 'en', fallbacks: new Map() }, []);
const UNTRANSLATED = createTranslations(() => EMPTY).translator();
const translators = new AsyncLocalStorage<Translator>();

/** Runs `work` with the translator that the bare marks use, in it and in all that it starts. */
export function withTranslator<Result>(translator: Translator, work: () => Result): Result {
  return translators.run(translator, work);
}

/** The translator of the enclosing `withTranslator`, else one that gives the source text. */
export function currentTranslator(): Translator {
  return translators.getStore() ?? UNTRANSLATED;
}

/** Translates, and is extracted. */
export function _(text: string): string {
  return currentTranslator().__(text);
}

/** Translates, and is never extracted: for computed strings. */
export function __(text: string): string {
  return currentTranslator().__(text);
}

export function pgettext(context: string, text: string): string {
  return currentTranslator().pgettext(context, text);
}

export function ngettext(singular: string, plural: string, n: number | bigint): string {
  return currentTranslator().ngettext(singular, plural, n);
}

export function npgettext(
  context: string,
  singular: string,
  plural: string,
  n: number | bigint,
): string {
  return currentTranslator().npgettext(context, singular, plural, n);
}
