import { expect, test } from 'vitest';
import { copyRows } from '../harness/copy-rows.js';
import { createDatabase } from '../harness/fixtures.js';
import { hasIsoCodes, readIsoCodes } from '../harness/iso-codes.js';
import { available } from '../harness/programs.js';

const CHAINS = {
  de_AT: ['de_AT', 'de'],
  pt_BR: ['pt_BR', 'pt'],
  zh_TW: ['zh_TW', 'zh_Hant'],
  ar: ['ar'],
};

test.skipIf(!available('iso-codes', hasIsoCodes()))(
  'all of iso-codes loads with copy and reads back through a view',
  async () => {
    const { names, translations } = readIsoCodes();
    const rows = [...translations].flatMap(([lang, texts]) =>
      [...texts].map((text) => [lang, ...text]),
    );
    expect(names.length).toBeGreaterThan(14_000);
    expect(rows.length).toBeGreaterThan(180_000);

    const db = await createDatabase();
    await db.owner.run('create table place (id serial primary key, name text)');
    await copyRows(
      db.owner.client,
      'place (name)',
      names.map((name) => [name]),
    );
    await db.install({ tables: [{ table: 'place', translate: ['name'] }] });
    await copyRows(db.owner.client, 'i18n.i18n_translations (lang, orig, trans)', rows);
    expect(await db.owner.value('select count(*)::int from i18n.i18n_keys')).toBe(names.length);

    for (const [lang, chain] of Object.entries(CHAINS)) {
      const expected = names.map(
        (name) => chain.map((step) => translations.get(step)?.get(name)).find(Boolean) ?? name,
      );
      expect(expected.filter((text, index) => text !== names[index]).length).toBeGreaterThan(400);
      expect(await db.owner.value('select i18n.set_curr_lang($1)', [lang])).toBe(true);
      expect(await db.owner.column('select l10n_name from v_place order by id')).toEqual(expected);
      expect(await db.owner.column('select _(name) from place order by id')).toEqual(expected);
    }
  },
);
