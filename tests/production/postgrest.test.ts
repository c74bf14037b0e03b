// Runs the function of docs/integrations.md in transactions like those that PostgREST documents.
import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { createDatabase } from '../harness/fixtures.js';
import { SHOP_CONFIG, SHOP_ROWS, SHOP_TABLES, SHOP_TRANSLATIONS } from './shop.js';

const PAGE = readFileSync(new URL('../../docs/integrations.md', import.meta.url), 'utf8');
const PRE_REQUEST = /```sql\n(create function public\.choose_language[^`]+)```/.exec(PAGE)[1];

let anon, french, authenticator;

beforeAll(async () => {
  const database = await createDatabase();
  [anon, french] = [await database.login('anon'), await database.login('french')];
  const roles = `${anon.role}, ${french.role}`;
  authenticator = await database.login('authenticator', `noinherit in role ${roles}`);
  // As on Supabase.
  await database.owner.run(`
    alter default privileges in schema public grant all on tables to ${roles};
    alter default privileges in schema public grant all on functions to ${roles};
    ${SHOP_TABLES} ${SHOP_ROWS}`);
  await database.install(SHOP_CONFIG);
  await database.owner.run(SHOP_TRANSLATIONS + PRE_REQUEST);
  await database.owner.run(`
    alter table colour enable row level security;
    create policy in_stock on colour using (name <> 'teal')`);
  await french.run(`select i18n.set_curr_lang('fr')`);
});

async function request({ role }, headers, sql, access = 'read only') {
  await authenticator.run(`begin ${access}`);
  try {
    await authenticator.run(
      `select set_config('role', $1, true), set_config('request.headers', $2, true)`,
      [role, headers],
    );
    await authenticator.run('select public.choose_language()');
    return await authenticator.column(sql);
  } finally {
    await authenticator.run('commit');
  }
}

const COLOURS = 'select l10n_name from v_colour order by id';

// On one connection, so that a language left over from a request would show in the next.
test.each([
  ['de-AT, en;q=0.5', ['rot', 'violett']],
  [undefined, ['red', 'purple']],
  ['ja, fr;q=0.4, de-CH;q=0.9', ['rot', 'lila']],
  ['tlh, *;q=0.1', ['red', 'purple']],
  ['fr-CA', ['rouge', 'purple']],
  [`'; "\\,;q=`, ['red', 'purple']],
])('Accept-Language: %s gets %j, and no row that a policy hides', async (header, colours) => {
  expect(await request(anon, { 'accept-language': header }, COLOURS)).toEqual(colours);
});

test("the header wins over the role's stored language, which fills in for it", async () => {
  expect(await request(french, { 'accept-language': 'de' }, COLOURS)).toEqual(['rot', 'lila']);
  expect(await request(french, { 'accept-language': 'ja' }, COLOURS)).toEqual(['rouge', 'purple']);
});

test('caches are told that the answer depends on the header', async () => {
  expect(await request(anon, {}, `select current_setting('response.headers')::json`)).toEqual([
    [{ Vary: 'Accept-Language' }],
  ]);
});

test.each([`select i18n.upd_tx('de', 'red', 'grün')`, 'delete from i18n.i18n_translations'])(
  "Supabase's default privileges do not allow: %s",
  async (write) => {
    await expect(
      request(anon, { 'accept-language': 'de' }, write, 'read write'),
    ).rejects.toMatchObject({ code: '42501' });
  },
);
