// No relation of ours shows any role a text of a row that is hidden from it.
import { expect, test } from 'vitest';
import { createDatabase } from '../harness/fixtures.js';
import { MODES } from '../large/modes.js';

const db = await createDatabase();
const roles = {
  reader: await db.login('reader'),
  translator: await db.login('translator'),
  'reader of all data': await db.login('analyst', 'in role pg_read_all_data'),
};
const tables = [
  { table: 'policed', ...MODES['all three'] },
  { table: 'own_only', perRow: true },
  { table: 'stored_only', indexed: true },
  { table: 'ungranted', ...MODES['all three'], collect: false },
].map((table) => ({
  key: 'id',
  translate: [{ column: 'name', allAs: 'every', langAs: 'lang', search: table.indexed }],
  ...table,
}));

for (const { table } of tables) {
  const policy = `alter table ${table} enable row level security; grant select on ${table} to public;
    create policy open on ${table} using (id = 1)`;
  await db.owner.run(`create table ${table} (id int primary key, name text);
    insert into ${table} select n, case n when 1 then 'open' else 'secret ${table}' end from generate_series(1, 40) as n;
    ${table === 'ungranted' ? '' : policy}`);
}
await db.install({ languages: ['de'], roles: { translator: roles.translator.role }, tables });
await db.owner
  .run(`select i18n.upd_row_tx(row_ref, 'de', orig || ' in German') from i18n.v_row_texts;
  update policed set name = 'secret policed again' where id = 2; delete from policed where id = 3;
  select i18n.collect(); analyze`);

const relations = await db.owner.rows(`
  select oid::regclass::text as name,
    array(select quote_ident(attname) from pg_attribute where attrelid = oid and attnum > 0 and not attisdropped) as columns
  from pg_class where relkind in ('r', 'p', 'v')
    and (relnamespace::regnamespace::text like 'i18n%' or relname like 'v\\_%' or oid = 'pg_stats'::regclass)`);

test.each(Object.entries(roles))('a %s', async (kind, session) => {
  await session.run(`set i18n.lang = de; create function pg_temp.seen(text) returns bool language plpgsql cost 0.0001
    as $$ begin raise notice '%', $1; return true; end $$`);
  const found = [];
  for (const { name, columns } of relations) {
    session.notices.length = 0;
    const spies = columns
      .map((column) => `pg_temp.seen(${column}::text) is not null`)
      .join(' and ');
    const rows = await session
      .column(`select shown::text from ${name} as shown where ${spies}`)
      .catch((error) => (error.code === '42501' ? [] : Promise.reject(error)));
    found.push(...[...rows, ...session.notices].map((text) => `${name}: ${text}`));
  }
  // No grant is kept from one who may read all data.
  const hidden = kind === 'reader of all data' ? /secret (?!ungranted)/ : /secret/;
  expect(found.filter((text) => hidden.test(text))).toEqual([]);
  expect(found).toContainEqual(expect.stringMatching(/^v_policed: .*open in German/));
});
