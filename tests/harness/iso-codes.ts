// Real names and translations from Debian's iso-codes package, read where it installs them.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { mo } from 'gettext-parser';

const NAMES = '/usr/share/iso-codes/json';
const LOCALES = '/usr/share/locale';

export interface IsoCodes {
  names: string[];
  /** Source text to translation, by the name of the locale's folder. */
  translations: Map<string, Map<string, string>>;
}

export function hasIsoCodes(): boolean {
  return existsSync(join(LOCALES, 'de/LC_MESSAGES/iso_3166-1.mo')) && existsSync(NAMES);
}

function namesOf(domain: string): string[] {
  const lists: Record<string, Record<string, string>[]> = JSON.parse(
    readFileSync(join(NAMES, `${domain}.json`), 'utf8'),
  );
  const fields = Object.values(lists)
    .flat()
    .flatMap(Object.entries<string>);
  return fields.filter(([field]) => field.endsWith('name')).map(([, name]) => name);
}

export function readIsoCodes(): IsoCodes {
  const domains = readdirSync(NAMES)
    .filter((file) => file.startsWith('iso_'))
    .map((file) => file.replace('.json', ''))
    .sort();
  const names = new Set(domains.flatMap(namesOf));
  const translations = new Map<string, Map<string, string>>();
  for (const locale of readdirSync(LOCALES).sort()) {
    const files = domains.map((domain) => join(LOCALES, locale, 'LC_MESSAGES', `${domain}.mo`));
    const texts = files
      .filter(existsSync)
      .flatMap((file) => Object.values(mo.parse(readFileSync(file)).translations[''] ?? {}))
      .filter(({ msgid }) => names.has(msgid))
      .map(({ msgid, msgstr }): [string, string] => [msgid, msgstr[0] ?? '']);
    if (texts.length > 0) translations.set(locale, new Map(texts));
  }
  return { names: [...names], translations };
}
