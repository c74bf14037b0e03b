import iconv from 'iconv-lite';
import { scriptOf } from '../../../generator/language/tags.js';

/** The languages in Latin script that Windows does not save as Windows-1252. */
const CODE_PAGES: [languages: RegExp, codePage: string][] = [
  [/^(bs|cs|hr|hu|pl|ro|sk|sl|sq|sr|tk)(?![a-z])/, 'windows-1250'],
  [/^(az|tr|uz)(?![a-z])/, 'windows-1254'],
  [/^(et|lt|lv)(?![a-z])/, 'windows-1257'],
  [/^vi(?![a-z])/, 'windows-1258'],
];

/** Whether a text that was read as Windows-1252 is another in its language's own code page. */
export function differsInOwnCodePage(text: string, lang: string): boolean {
  if (!/\P{ASCII}/u.test(text)) return false;
  if (scriptOf(lang) !== 'Latn') return true;
  const codePage = CODE_PAGES.find(([languages]) => languages.test(lang))?.[1];
  return codePage !== undefined && iconv.decode(iconv.encode(text, 'cp1252'), codePage) !== text;
}
