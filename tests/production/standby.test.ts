import { beforeAll, expect, test } from 'vitest';
import { startEmbedded } from '../harness/embedded-server.js';
import { connect, createDatabaseOn, eventually, forNow, onPort } from './servers.js';
import { AUSTRIAN_READING, driftOf, openShop, readShop } from './shop.js';

let database, standbyOwner, primaryReader, standbyReader;

beforeAll(async () => {
  const primary = await forNow(startEmbedded());
  const standby = await forNow(primary.startStandby());
  database = await createDatabaseOn(primary);
  await openShop(database);
  primaryReader = await database.login('reader');
  await primaryReader.run(`select i18n.set_curr_lang('fr')`);

  const written = await database.admin.value('select pg_current_wal_lsn()');
  const monitor = await connect(standby.url);
  await eventually(() => monitor.value('select pg_last_wal_replay_lsn() >= $1', [written]), true);
  standbyOwner = await connect(onPort(database.url, standby.port));
  standbyReader = await connect(onPort(primaryReader.url, standby.port));
});

test('each role reads its stored language, or that of its transaction', async () => {
  expect(await standbyOwner.value('select pg_is_in_recovery()')).toBe(true);
  expect(await readShop(standbyOwner)).toEqual(AUSTRIAN_READING);
  expect(await readShop(standbyReader)).toMatchObject({ colours: ['rouge', 'purple', 'teal'] });

  await standbyReader.run(`begin; set local i18n.lang = 'de-AT'`);
  expect(await readShop(standbyReader)).toEqual(AUSTRIAN_READING);
  await standbyReader.run('commit');
});

test('every view and reading function of a reader answers as on the primary', async () => {
  const reads = await primaryReader.column(`
    select format('select answer::text from %s as answer order by 1', oid::regclass)
    from pg_class
    where relkind = 'v' and relnamespace not in ('pg_catalog'::regnamespace, 'information_schema'::regnamespace)
      and has_table_privilege(oid, 'select') and has_schema_privilege(relnamespace, 'usage')
    union all
    select format('select %s(%s)::text order by 1', 'i18n.' || quote_ident(proname), array_to_string(array(
      select case typcategory when 'S' then '''de''' when 'N' then '2' else 'null' end
        || '::' || format_type(type, null)
      from unnest(proargtypes) with ordinality as argument (type, place) join pg_type on pg_type.oid = type
      order by place), ', '))
    from pg_proc
    where pronamespace = 'i18n'::regnamespace and provolatile <> 'v' and has_function_privilege(oid, 'execute')`);
  expect(reads).toContain(`select i18n._('de'::text, 'de'::text)::text order by 1`);
  expect(reads).toContain('select answer::text from v_colour as answer order by 1');

  // A few functions refuse these arguments, and must do so alike.
  const answer = (reader, read) => reader.column(read).catch(({ message }) => ({ message }));
  for (const read of reads) {
    expect(await answer(standbyReader, read), read).toEqual(await answer(primaryReader, read));
  }
});

test('i18n() returns its text, and says when it could not register it', async () => {
  expect(await standbyReader.column(`values (i18n.i18n('red')), (i18n.i18n('new'))`)).toEqual([
    'red',
    'new',
  ]);
  expect(standbyReader.notices).toEqual([expect.stringContaining(`'new' was not registered`)]);
});

test('storing a language fails as any write does', async () => {
  await expect(standbyReader.run(`select i18n.set_curr_lang('de')`)).rejects.toMatchObject({
    code: '25006',
  });
});

test('doctor can examine it', async () => {
  expect(await driftOf(standbyOwner)).toEqual([]);
});

test('a prepared statement follows a new language and a new translation', async () => {
  await standbyReader.run('prepare colour as select l10n_name from v_colour where id = 1');
  expect(await standbyReader.value('execute colour')).toBe('rouge');

  await database.owner.run(`select i18n.upd_tx('it', 'red', 'rosso')`);
  await primaryReader.run(`select i18n.set_curr_lang('it')`);
  await eventually(() => standbyReader.value('execute colour'), 'rosso');
});
