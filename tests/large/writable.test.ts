import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { createDatabase, untilBlocked } from '../harness/fixtures.js';

describe.each([{}, { perRow: true }, { indexed: true }])('a writable view with %j', (options) => {
  let db, clerk, translator;
  const translations = () =>
    db.owner.column(`select lang || ' ' || orig || ' ' || trans from i18n.i18n_translations
      union all select lang || ' ' || orig || ' ' || trans from i18n.i18n_row_translations order by 1`);

  beforeAll(async () => {
    db = await createDatabase();
    clerk = await db.login('clerk');
    translator = await db.login('translator');
    await db.owner.run(`
      create table item (
        id int generated always as identity primary key,
        name text,
        stock int default 5,
        twice int generated always as (stock * 2) stored,
        extra json);
      create table log (name text);
      create function log() returns trigger language plpgsql
        as $$ begin insert into log values (new.name); new.name := trim(new.name); return new; end $$;
      create trigger log before insert or update on item for each row execute function log();
      grant select on item to public;
      grant all on item, log to ${clerk.role}`);
    await db.install({
      languages: ['de', 'de_AT'],
      roles: { translator: translator.role },
      tables: [{ table: 'item', key: 'id', translate: ['name'], writable: true, ...options }],
    });
  });

  beforeEach(async () => {
    await db.owner.run(`truncate item, i18n.i18n_translations restart identity;
      set i18n.lang = de;
      insert into v_item (name, l10n_name) values ('Apple', 'Apfel'); truncate log`);
    for (const session of [clerk, translator]) await session.run(`set i18n.lang = 'de_AT'`);
  });

  test('passes writes to the table, with its defaults, its triggers and returning', async () => {
    expect(await clerk.rows(`insert into v_item (name) values (' Pear ') returning *`)).toEqual([
      { id: 2, name: 'Pear', stock: 5, twice: 10, extra: null, l10n_name: 'Pear' },
    ]);
    expect(await clerk.value(`insert into v_item (stock) values (null) returning stock`)).toBe(
      null,
    );
    expect(
      await clerk.rows(`update v_item set stock = stock + 1, extra = '[]' where id = 1
        returning twice, extra, l10n_name`),
    ).toEqual([{ twice: 12, extra: [], l10n_name: 'Apfel' }]);
    expect(await clerk.column(`delete from v_item where id < 3 returning l10n_name`)).toEqual([
      'Apfel',
      'Pear',
    ]);
    expect(await clerk.column('select id from item')).toEqual([3]);
    await expect(clerk.run('insert into v_item (id) values (9)')).rejects.toThrow('non-DEFAULT');
  });

  test('stores a written translation in the current language, and leaves the row alone', async () => {
    expect(await translator.value(`update v_item set l10n_name = 'Apfl' returning l10n_name`)).toBe(
      'Apfl',
    );
    expect(await translations()).toEqual(['de Apple Apfel', 'de_AT Apple Apfl']);
    expect(await translator.value(`update v_item set l10n_name = null returning l10n_name`)).toBe(
      'Apfel',
    );
    expect(await translations()).toEqual(['de Apple Apfel']);
    expect(await db.owner.rows('table log')).toEqual([]);
  });

  test('stores nothing for fallback text written back', async () => {
    await translator.run(`update v_item set l10n_name = 'Apfel'`);
    await clerk.run(`update v_item set name = 'Pear', l10n_name = 'Apfel'`);
    await clerk.run(`insert into v_item (name, l10n_name) values ('Plum', 'Plum')`);
    expect(await translations()).toEqual(['de Apple Apfel']);
  });

  test('a blank beside a new source text removes nothing', async () => {
    await db.owner
      .run(`insert into v_item (name, l10n_name) values ('Apple', ''), ('Pear', 'Birne');
      update v_item set name = 'Apple', l10n_name = null where name = 'Pear'`);
    expect(await translations()).toEqual(['de Apple Apfel', 'de Pear Birne']);
  });

  test('refuses what the writer may not do, or what has no meaning', async () => {
    await expect(clerk.run(`update v_item set stock = 0, l10n_name = 'x'`)).rejects.toThrow(
      'permission denied to write the translated column l10n_name',
    );
    await expect(translator.run('update v_item set stock = 0')).rejects.toThrow('for table item');
    await expect(translator.run('delete from v_item')).rejects.toThrow('for table item');
    await expect(db.owner.run(`insert into v_item (l10n_name) values ('x')`)).rejects.toThrow(
      'no source text',
    );
    await translator.run('reset i18n.lang');
    await expect(translator.run(`update v_item set l10n_name = 'x'`)).rejects.toThrow(
      'no language',
    );
    expect(await clerk.column('select stock from item')).toEqual([5]);
  });

  test('loses no concurrent update', async () => {
    const race = async (change) => {
      await db.owner.run('begin; update item set stock = stock + 1');
      const second = clerk.run(`update v_item set ${change}`).catch(({ code }) => code);
      await untilBlocked(db);
      await db.owner.run('commit');
      return second;
    };
    expect(await race('stock = stock + 1')).toBe(undefined);
    expect(await race(`name = 'Pear'`)).toBe(undefined);
    expect(await clerk.rows('select name, stock from item')).toEqual([{ name: 'Pear', stock: 8 }]);
  });
});
