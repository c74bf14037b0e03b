// An import stays open in a transaction. With lock_timeout, whatever waits for it fails.
import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { importScript } from '../../src/catalog/exchange/import-script.js';
import { importCatalogs } from '../../src/catalog/exchange/index.js';
import { file } from '../formats/helpers.js';
import { createDatabase, untilBlocked } from '../harness/fixtures.js';

const USUAL = 'nplurals=2; plural=n != 1;';
const row = (id) => `row:["public","product","name","${id}"]`;
let db, first, second, impatient;

beforeAll(async () => {
  db = await createDatabase();
  await db.owner.run(`create table product (id integer primary key, name text);
    insert into product values (1, 'chair'), (2, 'desk')`);
  const name = { column: 'name', maxLength: 20, unique: true };
  const tables = [{ table: 'product', key: 'id', translate: [name], perRow: true, indexed: true }];
  await db.install({ languages: ['de', 'de_AT', 'fr'], tables });
  [first, second, impatient] = [await db.connect(), await db.connect(), await db.connect()];
  await impatient.run(`set lock_timeout = '200ms'`);
});

beforeEach(async () => {
  for (const session of [first, second, impatient]) await session.run('rollback');
  await db.owner.run(`
    truncate i18n.i18n_translations, i18n.i18n_keys, i18n.i18n_plural_rules, i18n.i18n_row_translations;
    delete from product where id > 2;
    select i18n.upd_tx(lang, 'seed', 'x') from unnest('{de,de_AT}'::text[]) as lang`);
});

/** Each entry is a source, or [source, text, context]. */
function po(lang, entries, rule = USUAL) {
  const header = `msgid ""\nmsgstr "Language: ${lang}\\nPlural-Forms: ${rule}\\n"\n`;
  const blocks = entries.map((entry) => {
    const [orig, trans = `${orig}!`, context] = [entry].flat();
    return `${context ? `msgctxt ${JSON.stringify(context)}\n` : ''}msgid "${orig}"\nmsgstr "${trans}"\n`;
  });
  return file(`${lang}.po`, [header, ...blocks].join('\n'));
}

const load = (session, ...files) => importCatalogs(session.client, files);

async function runScript(session, ...files) {
  const { script } = await importScript(files, { sourceLanguage: 'en' });
  await session.run(script.replace(/^(\\.*|begin\b.*;|commit;)$/gm, ''));
}

async function untilWaiting(count) {
  const waiting = `select count(*)::integer from pg_stat_activity
    where datname = current_database() and wait_event_type = 'Lock'`;
  await expect.poll(() => db.admin.value(waiting), { timeout: 30_000 }).toBe(count);
}

describe.each([
  ['import', load],
  ['import --sql', runScript],
])('%s', (_, run) => {
  test.each([
    ['de', 'read committed'],
    ['de_AT', 'repeatable read'],
  ])('into %s holds up nobody who touches other strings, in %s', async (lang, isolation) => {
    await first.run('begin');
    await run(first, po(lang, ['a', 'seed', ['chair', 'Stuhl', row(1)]]), po('fr', ['a']));
    await impatient.run(`begin isolation level ${isolation}`);
    await run(impatient, po(lang, ['b', ['desk', 'Tisch', row(2)]], 'nplurals=2; plural=(n!=1);'));
    await first.run('commit');
    await impatient.run(
      `select i18n.upd_tx('fr', 'c', 'c!'); insert into product values (3, 'lamp'); commit`,
    );
    expect(
      await db.owner.value(`select i18n._('a', $1) || i18n._('b', $1) || i18n._('c', 'fr')`, [
        lang,
      ]),
    ).toBe('a!b!c!');
  });

  test('the first texts of a configured language hold up no other writer of it', async () => {
    const csv = (orig) => file('fr.csv', `orig,trans\n${orig},${orig}!`);
    await first.run('begin');
    await run(first, po('fr', ['a']));
    await run(impatient, csv('b'));
    await impatient.run(
      `select i18n.upd_tx('fr', 'c', 'c!'); insert into product values (3, 'lamp')`,
    );
    await expect(run(impatient, csv('a'))).rejects.toMatchObject({ code: '55P03' });
  });

  test.each(['de', 'it'])(
    'two with the same strings in opposite orders both load %s',
    async (lang) => {
      await db.owner.run(`select i18n.i18n(unnest('{a,m,z}'::text[]))`);
      // Each gets as far as the middle before either may go on.
      await impatient.run(`begin; select from i18n.i18n_keys where orig = 'm' for update`);
      const both = Promise.all([
        run(first, po(lang, [...'amz'])),
        run(second, po(lang, [...'zma'])),
      ]);
      await untilWaiting(2);
      await impatient.run('commit');
      await both;
      expect(await db.owner.value(`select i18n._('m', $1)`, [lang])).toBe('m!');
    },
  );

  test('so do two with the same rows, whatever sources they name', async () => {
    await db.owner.run(`insert into product values (3, 'lamp')`);
    const texts = (orig, ...ids) =>
      po(
        'de',
        ids.map((id) => [orig, `${orig} ${id}`, row(id)]),
      );
    await impatient.run(`begin; select i18n.upd_row_tx('${row(2)}', 'de', 'held', 'oldest')`);
    const both = Promise.all([
      run(first, texts('old', 1, 2, 3)),
      run(second, texts('older', 3, 2, 1)),
    ]);
    await untilWaiting(2);
    await impatient.run('commit');
    await both;
    const sources = 'select distinct translated_orig from i18n.v_row_translations';
    expect(await db.owner.column(sources)).toEqual([expect.stringMatching(/^old(er)?$/)]);
  });

  test('another rule is stored, and so is a return to the usual one', async () => {
    const rule = () => db.owner.value(`select i18n.plural_forms('de_AT')`);
    await run(first, po('de', ['a'], 'nplurals=1; plural=0;'));
    expect(await rule()).toBe('nplurals=1; plural=0;');
    await run(first, po('de_AT', ['a']));
    expect(await rule()).toBe(USUAL);
  });

  test('all duplicates of a unique column are named at once', async () => {
    await db.owner.run(`insert into product values (3, 'lamp'), (4, 'rug')`);
    const texts = Object.entries({ chair: 'Eins', desk: 'Eins', lamp: 'Zwei', rug: 'Zwei' });
    const { message, detail } = await run(first, po('de', texts)).catch((error) => error);
    expect(message + detail).toMatch(/Eins[^]*Zwei/);
  });

  test('unique texts may be swapped between a row and the catalog', async () => {
    await run(
      first,
      po('de', [
        ['chair', 'A'],
        ['desk', 'B', row(2)],
      ]),
    );
    await run(
      first,
      po('de', [
        ['chair', 'B'],
        ['desk', 'A', row(2)],
      ]),
    );
    await expect(run(first, po('de', [['chair', 'A']]))).rejects.toMatchObject({ code: '23505' });
  });
});

test('a row that plain SQL adds to a fresh language meanwhile does not fail the copy', async () => {
  await second.run(
    `begin; insert into i18n.i18n_translations (lang, orig, trans) values ('fr', 'a', 'plain')`,
  );
  const running = load(first, po('fr', ['a', 'b']));
  await untilBlocked(db);
  await second.run('commit');
  expect(await running).toMatchObject({ added: 1, changed: 1 });
});

test('beforeWriting runs with the strings locked, and nothing written', async () => {
  expect.assertions(2);
  await importCatalogs(first.client, [po('de', ['a'])], {
    async beforeWriting() {
      expect(await first.value(`select i18n._('a', 'de')`)).toBe('a');
      await expect(impatient.run(`select i18n.upd_tx('de', 'a', 'x')`)).rejects.toMatchObject({
        code: '55P03',
      });
    },
  });
});

test("a text over its column's maxLength gets a warning", async () => {
  const { warnings } = await load(first, po('de', [['chair', 'x'.repeat(21)]]));
  expect(warnings).toEqual([expect.stringMatching(/^de\.po.*chair.*20/)]);
});
