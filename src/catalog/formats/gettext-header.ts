// The entry with the empty msgid, which PO and MO files share.
import type { Catalog } from '../entry.js';
import { declaredLanguage } from './language-names.js';

type Header = Pick<Catalog, 'lang' | 'pluralForms' | 'headers'>;

/** No valid rule has more, and writers make room for each. */
const MAX_FORMS = 100;

/** Undefined also for a template's placeholder. */
export function charsetLabel(header: string): string | undefined {
  const label = /Content-Type:[^\n]*?charset=\s*([\w.:-]+)/i.exec(header)?.[1];
  return label === 'CHARSET' ? undefined : label;
}

export function declaredFormCount(pluralForms: string | undefined): number | undefined {
  const count = /nplurals\s*=\s*(\d+)/.exec(pluralForms ?? '')?.[1];
  return Number(count) <= MAX_FORMS ? Number(count) : undefined;
}

export function parseHeader(text: string): Header {
  const header: Header = {};
  const others: [string, string][] = [];
  for (const line of text.split('\n')) {
    const colon = line.indexOf(':');
    if (colon <= 0) continue;
    const [name, value] = [line.slice(0, colon).trim(), line.slice(colon + 1).trim()];
    const lang = /^language$/i.test(name) && value !== 'LANGUAGE' && declaredLanguage(value);
    if (lang) header.lang = lang;
    else if (!/^plural-forms$/i.test(name)) others.push([name, value]);
    else if (value !== '' && !value.includes('INTEGER')) header.pluralForms = value;
  }
  return { ...header, headers: Object.fromEntries(others) };
}

/** What we write is always UTF-8. The fields stand where gettext's own tools put them. */
export function formatHeader({ lang, pluralForms, headers = {} }: Header): string {
  const own: [string, string | undefined][] = [
    ['Language', lang ?? headers.Language],
    ['MIME-Version', '1.0'],
    ['Content-Type', 'text/plain; charset=UTF-8'],
    ['Content-Transfer-Encoding', '8bit'],
    ['Plural-Forms', pluralForms ?? headers['Plural-Forms']],
  ];
  const ownNames = new Set(own.map(([name]) => name.toLowerCase()));
  const others = Object.entries(headers).filter(([name]) => !ownNames.has(name.toLowerCase()));
  const isExtension = ([name]: [string, string]): boolean => /^x-/i.test(name);
  return [...others.filter((field) => !isExtension(field)), ...own, ...others.filter(isExtension)]
    .map(([name, value]) =>
      value === undefined ? '' : `${name}: ${value.replace(/[\r\n]+/g, ' ')}\n`,
    )
    .join('');
}
