import { readFileSync } from 'node:fs';
import { loadConfig, updateCatalogs } from 'pg-gettext';
import { expect, test } from 'vitest';
import { checkTranslation } from '../../src/catalog/checks/index.js';
import { readPo } from '../../src/catalog/formats/po.js';
import { htmlLanguage } from '../../src/forms/html-language.js';

const CONFIG = 'src/locale/pg-gettext.config.json';

test('the package’s catalog is in step with the marked strings', async () => {
  const { files, warnings } = await updateCatalogs(await loadConfig(CONFIG), { check: true });
  const outdated = files.filter(({ changed }) => changed).map(({ path }) => path);
  expect([...outdated, ...warnings], `Run: pg-gettext update --config ${CONFIG}`).toEqual([]);
});

test('German is complete, keeps the placeholders, and is marked as model-translated', () => {
  const { entries, headerComment } = readPo(readFileSync('src/locale/de.po'), 'de.po');
  const faulty = entries.filter(
    (entry) => entry.fuzzy || !entry.forms[0] || checkTranslation(entry).length > 0,
  );
  expect(faulty).toEqual([]);
  expect(headerComment).toContain('Model-translated');
});

test.each([
  ['de_AT', 'de-AT', 'ltr'],
  ['ar', 'ar', 'rtl'],
  ['ckb_IQ', 'ckb-IQ', 'rtl'],
  ['pa_PK', 'pa-PK', 'rtl'],
  ['sr_RS@latin', 'sr-Latn-RS', 'ltr'],
  ['xx_1', undefined, 'ltr'],
])('text in %s is marked as %s, %s', (tag, lang, dir) =>
  expect(htmlLanguage(tag)).toEqual({ lang, dir }),
);
