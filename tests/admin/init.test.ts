import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { apply } from '../../src/admin/apply/apply.js';
import { doctor } from '../../src/admin/doctor/doctor.js';
import { init } from '../../src/admin/init/init.js';
import { loadConfig } from '../../src/config/load-config.js';
import { createDatabase, createFolder } from '../harness/fixtures.js';

async function draft(db, name, options = {}) {
  const file = join(createFolder(), name);
  await init(db.owner.client, { file, ...options });
  return { model: (await loadConfig(file)).model, text: readFileSync(file, 'utf8') };
}

const answering =
  (...answers) =>
  async () =>
    answers.shift();

describe('on a shop', () => {
  let db;
  beforeAll(async () => {
    db = await createDatabase();
    await db.owner.run(`
      create table country (iso char(2) primary key, "displayName" text, url text, created_by int);
      create table users (id int primary key, name text, email text, country char(2) references country);
      alter table country add foreign key (created_by) references users;
      create table visit (id int primary key, who int references users);
      create table diagnosis (id int primary key, description text, visit int references visit);
      create table schema_migrations (name text primary key);
      create table secret_kind (id int primary key, name text);
      alter table secret_kind enable row level security;
      create table product as select n as id, 'p' || n as title from generate_series(1, 10001) as n;
      create table numbers (n int);
      create schema shop;
      create table shop.zustand (laden int, nr int, bezeichnung text, primary key (nr, laden)) partition by list (laden);
      create table shop.zustand_1 partition of shop.zustand default;
      create table shop.posten (nr int, laden int, foreign key (nr, laden) references shop.zustand)`);
    await db.admin.run('create table not_mine (name text)');
  });

  test('declares the lookup tables, and says why it left the others out', async () => {
    const { model, text } = await draft(db, 'a.ts');
    expect(model).toMatchObject({ features: [], readersRegister: false });
    expect(model.tables).toMatchObject([
      { table: 'country', key: ['iso'], translate: [{ column: 'displayName' }] },
      {
        schema: 'shop',
        table: 'zustand',
        key: ['nr', 'laden'],
        translate: [{ column: 'bezeichnung' }],
      },
    ]);
    expect(text).toMatch(/\/\/ \{ table: "users".*private data: its column email/);
    expect(text).toMatch(
      /\/\/ \{ table: "diagnosis".*private data: it refers to public.visit, which refers to public.users, whose column email/,
    );
    expect(text).toMatch(/\/\/ \{ table: "secret_kind".*row-level security/);
    expect(text).toMatch(/\/\/ \{ table: "product".*over 10,000 rows/);
    expect(text).not.toMatch(/numbers|zustand_1|not_mine/);
  });

  test('looks only in the named schemas', async () => {
    expect((await draft(db, 'a.mjs', { schemas: ['shop'] })).model.tables).toHaveLength(1);
    await expect(draft(db, 'a.ts', { schemas: ['Shop'] })).rejects.toThrow('no schema "Shop"');
  });

  test('takes answers, and asks again after a wrong one', async () => {
    const ask = answering('de', 'fr, !', 'fr, de-at de', 'maybe', 'n', '');
    expect((await draft(db, 'a.json', { ask })).model).toMatchObject({
      sourceLanguage: 'de',
      languages: ['fr', 'de_AT'],
      tables: [{ table: 'zustand' }],
    });
  });

  test('replaces a file only when told to', async () => {
    const file = join(createFolder({ 'a.ts': 'mine' }), 'a.ts');
    await expect(init(db.owner.client, { file })).rejects.toThrow('--force');
    await expect(init(db.owner.client, { file, ask: answering('') })).rejects.toThrow('exists');
    expect(readFileSync(file, 'utf8')).toBe('mine');
    await init(db.owner.client, { file, force: true });
    expect(readFileSync(file, 'utf8')).toContain('defineConfig');
  });
});

test('awkward and taken names give a config that installs as it is', async () => {
  const db = await createDatabase();
  const long = 'ä'.repeat(30);
  await db.owner.run(`
    create schema "My $$ Schema";
    create table "My $$ Schema"."it's ""a""\n\\ :type" ("select" int primary key, "name\u2028*/" text);
    create table "user\u2028oops" (name text, email text);
    create table "${long}_a" ("${long.slice(1)}_name" text);
    create table "${long}_b" (name text, l10n_name int);
    create table kind (name text);
    create view v_kind as select 1;
    create type v_kind_2 as enum ();
    create function public._(text) returns text return $1`);

  const { model } = await draft(db, 'a.ts');
  expect(model.tables).toHaveLength(4);
  await apply(db.owner.client, model);
  expect((await doctor(db.owner.client, model)).drifts).toEqual([]);
  expect((await draft(db, 'again.json')).model).toEqual(model);
});
