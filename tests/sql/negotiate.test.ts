// SQL and the client agree. The rest is in tests-pgtap/languages/.
import { describe, expect, test } from 'vitest';
import { negotiate } from '../../src/client/negotiate.js';
import { createDatabase } from '../harness/fixtures.js';

describe('with these languages on offer', async () => {
  const db = await createDatabase();
  const { owner } = db;
  await db.install({ sourceLanguage: 'klg', tables: [] });

  test.each([
    ['zh-HK,zh;q=0.9', 'zh_CN zh_TW', 'zh_TW'],
    ['zh-TW,zh;q=0.9', 'zh_CN zh_HK', 'zh_HK'],
    ['zh', 'zh_SG zh_CN zh_TW', 'zh_CN'],
    ['sr-Latn-RS,sr;q=0.8', 'sr sr@latin', 'sr@latin'],
    ['sr-RS', 'sr@latin', null],
    ['es-MX,es;q=0.9', 'es es_419', 'es_419'],
    ['es-CL', 'es_AR es_ES es_MX', 'es_MX'],
    ['es-419', 'es_ES es_PE', 'es_PE'],
    ['fr', 'fr_CA fr_FR', 'fr_FR'],
    ['fr-BE, de;q=0.5', 'de fr_CA fr_FR', 'fr_FR'],
    ['fr', 'ht', null],
    ['pt', 'pt_AO pt_PT', 'pt_PT'],
    ['pt, pt-PT;q=0.5', 'pt_BR pt_PT', 'pt_PT'],
    ['en-NZ', 'en_AU en_GB en_US', 'en_GB'],
    ['nb-NO', 'no', 'no'],
    ['no', 'nb nn', 'nb'],
    ['no', 'nn', 'nn'],
    ['he', 'iw', 'iw'],
    ['tl-PH', 'fil', 'fil'],
    ['de', 'deu', 'deu'],
    ['de-DE-u-ca-gregory-co-phonebk-nu-latn', 'de', 'de'],
    ['de', 'de_x_acme', null],
    ['de-AT', 'de_AT_X_acme', null],
    ['de-x-other', 'de_x_acme', null],
    ['de-x-acme', 'de de_x_acme', 'de_x_acme'],
  ])('%s among %s is %s', async (header, offered, expected) => {
    await owner.run('delete from i18n.i18n_translations');
    await owner.run(`select i18n.upd_tx(string_to_table($1, ' '), 'a', 'b')`, [offered]);
    expect(await owner.value('select i18n.negotiate($1)', [header])).toBe(expected);
    expect(negotiate(header, offered.split(' '))).toBe(expected);
  });
});
