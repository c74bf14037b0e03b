// What needs two sessions. The rest is in tests-pgtap/least-privilege/.
import { expect, test } from 'vitest';
import { importCatalogs } from '../../src/catalog/exchange/index.js';
import { file } from '../formats/helpers.js';
import { createDatabase } from '../harness/fixtures.js';

test.each([
  [false, 'done'],
  [true, '55P03'],
])(
  "with readersRegister: %s, beside a stranger's open transaction an import and the install end in: %s",
  async (readersRegister, outcome) => {
    const db = await createDatabase();
    const stranger = await db.login('stranger');
    const config = {
      readersRegister,
      lockTimeout: '200ms',
      tables: [{ table: 't', translate: ['a'] }],
    };
    await db.owner.run(`create table t as select 'known' as a; grant select on t to public`);
    await db.install(config);
    await db.owner.run(`insert into t values ('uncollected'); set lock_timeout = '200ms'`);
    await stranger.run(`begin;
    select i18n.i18n('imported'), i18n.i18n('uncollected'), i18n.register_key('known', '', 'junk'),
      i18n.force_curr_lang('de'), i18n._('known')`);

    const ending = (work) =>
      work.then(
        () => 'done',
        (error) => error.code ?? error.cause?.code,
      );
    const csv = file('de.csv', 'orig,trans\nimported,neu\nknown,bekannt');
    expect(await ending(importCatalogs(db.owner.client, [csv]))).toBe(outcome);
    expect(await ending(db.install(config))).toBe(outcome);
    expect(await ending(db.install({ ...config, languages: ['de', 'fr'] }))).toBe(outcome);
  },
);
