import { readdirSync, readFileSync } from 'node:fs';
import { readPo } from '../catalog/formats/po.js';
import { translationsFromCatalogs } from '../client/from-catalogs.js';
import type { Translator } from '../client/translator.js';

const FOLDER = new URL('../locale/', import.meta.url);

const own = translationsFromCatalogs(
  readdirSync(FOLDER)
    .filter((name) => name.endsWith('.po'))
    .map((name) => readPo(readFileSync(new URL(name, FOLDER)), name)),
);

export const OWN_LANGUAGES = own.languages;

/** The package's own messages, in the best language for an Accept-Language header or a tag. */
export function ownTranslator(wanted: string | undefined): Translator {
  return own.translator(own.negotiate(wanted));
}

/** The application's translator, with the package's catalog as the layer below it. */
export function withOwnMessages(translator: Translator): Translator {
  const below = own.translator(translator.lang);
  const translate = (text: string): string => {
    const found = translator.__(text);
    return found === text ? below.__(text) : found;
  };
  return {
    ...translator,
    _: translate,
    __: translate,
    ngettext(singular, plural, n) {
      const found = translator.ngettext(singular, plural, n);
      return found === singular || found === plural ? below.ngettext(singular, plural, n) : found;
    },
  };
}
