import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { checkConfig } from '../../generator/index.js';
import { adopt } from '../../src/admin/adopt/adopt.js';
import { countOf, describeReport } from '../../src/admin/adopt/describe-report.js';
import { columnLayouts } from '../../src/admin/adopt/layouts/columns.js';
import { apply } from '../../src/admin/apply/apply.js';
import { init } from '../../src/admin/init/init.js';
import { loadConfig } from '../../src/config/load-config.js';
import { createDatabase, createFolder, runCli } from '../harness/fixtures.js';

async function draft({ owner }, options = {}) {
  const file = join(createFolder(), 'config.ts');
  const found = await init(owner.client, { file, ...options });
  return { ...found, model: (await loadConfig(file)).model, text: readFileSync(file, 'utf8') };
}

async function read({ owner }, lang, query) {
  await owner.run(`select set_config('i18n.lang', $1, false)`, [lang]);
  return (await owner.column(query)).join('|');
}

const declared = ({ tables }) =>
  Object.fromEntries(
    tables.map(({ table, translate }) => [table, translate.map(({ column }) => column).join()]),
  );

const LAYOUTS = String.raw`
  create table colour (id int primary key, name text, name_de text, name_pt_br varchar(40), name_no text);
  insert into colour values (1, 'red', 'rot', 'vermelho', 'rød'), (2, 'blue', ' ', null, null), (3, null, 'grün', null, null);
  create table "Fruit's" (id int, "titleEn" text, "titleDe" text);
  insert into "Fruit's" values (1, 'it''s \ $$', 'es "ist" \n');
  create table shipment (id int primary key, name text, name_id text, order_no text, "order" text, ship text, ship_to text,
    manager text, hr_manager text, it_manager text, options jsonb, raw json);
  insert into shipment (id, options, raw) values (1, '{"id": "a", "to": "b"}', '{"a": "\u0000"}');

  create table film (id uuid primary key, title text, title_i18n jsonb, rating text, rating_translations hstore);
  insert into film values
    ('00000000-0000-0000-0000-000000000001', 'Bank', '{"de": "Ufer", "pt-BR": "margem", "default": "x"}', 'adult', 'de => "ab 18"'),
    ('00000000-0000-0000-0000-000000000002', 'Bank', '{"de": "Geldhaus", "fr": ["x"]}', 'adult', 'de => "ab 18"'),
    ('00000000-0000-0000-0000-000000000003', 'Heat', '{"en": "Heat", "de": "Hitze", "fr": null}', 'all', null),
    ('00000000-0000-0000-0000-000000000004', 'Up', '[]', 'all', null);
  create table page (id int primary key, heading text, body text, translations json);
  insert into page values (1, 'Home', 'red', '{"de": {"heading": "Start", "body": "Rot!"}}');
  create table tag (id int primary key, label text, i18n jsonb);
  insert into tag values (1, 'new', '{"label_fr": "neuf"}');

  create table categories (id int primary key, title text);
  create table category_translations (id serial primary key, category_id int, locale text, title text);
  insert into categories values (1, 'Toys'), (2, 'Books');
  insert into category_translations (category_id, locale, title)
  values (1, 'de', 'Spielzeug'), (2, 'pt-br', 'Livros'), (9, 'de', 'Waise'), (1, '??', 'x');
  create table languages (id int primary key, code char(2));
  create table part (shop int, nr int, name text, primary key (shop, nr));
  create table part_texts (shop int, nr int, language_id int references languages, name text,
    primary key (shop, nr, language_id), foreign key (shop, nr) references part);
  insert into languages values (7, 'fr');
  insert into part values (1, 1, 'nut');
  insert into part_texts values (1, 1, 7, 'écrou');

  create table users (id int primary key, email text, bio text, bio_de text);
  insert into users values (1, 'a@example.com', 'my secret', 'mein Geheimnis')`;

describe('with all three layouts', () => {
  let db, drafted, report, before;
  const contents = () =>
    db.owner
      .value(`select schema_to_xml('public', true, false, '')::text`)
      .then((xml) => xml.replace(/<v_.*/s, ''));

  beforeAll(async () => {
    db = await createDatabase();
    await db.admin.run('create extension hstore');
    await db.owner.run(LAYOUTS);
    drafted = await draft(db);
    await expect(adopt(db.owner.client, drafted.model)).rejects.toThrow(
      'Run "pg-gettext apply" first',
    );
    await apply(db.owner.client, drafted.model);
    before = await contents();
  });

  test('init declares the source columns, and the languages that it found', () => {
    expect(drafted.model).toMatchObject({
      sourceLanguage: 'en',
      languages: ['de', 'fr', 'no', 'pt_BR'],
    });
    expect(declared(drafted.model)).toEqual({
      "Fruit's": 'titleEn',
      categories: 'title',
      colour: 'name',
      film: 'title,rating',
      page: 'body,heading',
      part: 'name',
      tag: 'label',
      users: 'bio',
    });
    const film = drafted.model.tables.find(({ table }) => table === 'film');
    expect(film.translate.map(({ perRow }) => perRow)).toEqual([true, false]);
    expect(drafted.text).toMatch(
      /"category_translations".*holds the translations of public.categories/,
    );
  });

  test('a dry run reports all, and stores nothing', async () => {
    const steps = new Set();
    report = await adopt(db.owner.client, drafted.model, {
      dryRun: true,
      onProgress: ({ step }) => steps.add(step),
    });
    expect([...steps]).toEqual(['reading', 'writing', 'reading back']);
    expect([countOf(report, 'copied'), countOf(report, 'differs')]).toEqual([17, 0]);
    expect(await read(db, 'de', 'select l10n_name from v_colour where id = 1')).toBe('red');
  });

  test('each row reads its old text, and the old tables stay as they were', async () => {
    expect(await adopt(db.owner.client, drafted.model)).toEqual(report);
    expect(await contents()).toBe(before);
    for (const [lang, query, expected] of [
      ['de', 'l10n_name from v_colour order by id', 'rot|blue|'],
      ['nb', 'l10n_name from v_colour order by id', 'rød|blue|'],
      ['de', `l10n_title from "v_Fruit's"`, String.raw`es "ist" \n`],
      ['de', 'l10n_title from v_film order by id', 'Ufer|Geldhaus|Hitze|Up'],
      ['pt-BR', 'l10n_title from v_film order by id', 'margem|Bank|Heat|Up'],
      ['de', 'l10n_rating from v_film order by id', 'ab 18|ab 18|all|all'],
      ['de', `l10n_heading || ' ' || l10n_body from v_page`, 'Start Rot!'],
      ['fr', 'l10n_label from v_tag', 'neuf'],
      ['pt_BR', 'l10n_title from v_categories order by id', 'Toys|Livros'],
      ['fr', 'l10n_name from v_part', 'écrou'],
      ['de', 'l10n_bio from v_users', 'mein Geheimnis'],
    ]) {
      expect(await read(db, lang, `select ${query}`)).toBe(expected);
    }
  });

  test('private texts stay out of the catalog', async () => {
    const all = 'select orig from i18n.i18n_keys union select orig from i18n.i18n_translations';
    expect(await db.owner.column(all)).not.toContain('my secret');
  });

  test('the report names what was skipped', () => {
    const text = describeReport(report);
    expect(text).toContain('3 copied, 1 skipped as blank, 1 skipped for want of a source text');
    expect(text).toContain('no source text: id 3, null in de is "grün"');
    expect(text).toContain('1 under the key "default" of title_i18n: it names no language');
    expect(text).toContain('1 under the key "fr" of title_i18n: its value is no text');
    expect(text).toContain('with locale "??": that is no language');
    expect(text).toContain('with locale "de": public.categories has no such row');
  });

  test('a second run keeps what translators changed since', async () => {
    await db.owner.run(`select i18n.upd_tx('de', 'Heat', 'Wärme');
      update i18n.i18n_row_translations set trans = 'Küste' where trans = 'Ufer'`);
    const again = await adopt(db.owner.client, drafted.model);
    expect(['copied', 'kept', 'differs'].map((outcome) => countOf(again, outcome))).toEqual([
      0, 2, 0,
    ]);
    expect(await read(db, 'de', 'select l10n_title from v_film order by id')).toBe(
      'Küste|Geldhaus|Wärme|Up',
    );
  });
});

test('where the old layout holds the source too, the printed SQL makes a column for it', async () => {
  const db = await createDatabase();
  await db.owner.run(`
    create table product_template (id int primary key, name jsonb);
    insert into product_template values (1, '{"en_US": "Desk", "de_DE": "Tisch"}');
    create table post (id int primary key);
    create table post_translation (master_id int references post, language_code text, title text);
    insert into post values (1);
    insert into post_translation values (1, 'en-us', 'Hello'), (1, 'de-de', 'Hallo')`);
  const first = await draft(db);
  expect(first.model).toMatchObject({ sourceLanguage: 'en_US', languages: ['de_DE'], tables: [] });
  expect((await adopt(db.owner.client, first.model)).notes).toEqual(first.notes);

  for (const note of first.notes) await db.owner.run(note.slice(note.indexOf('\n')));
  const { model } = await draft(db);
  const shortened = { ...model, sourceLanguage: 'en', languages: ['de'] };
  await apply(db.owner.client, shortened);
  expect(await adopt(db.owner.client, shortened)).toMatchObject({ notes: [] });
  const both = 'select l10n_name from v_product_template union all select l10n_title from v_post';
  expect([await read(db, 'de', both), await read(db, 'en', both)]).toEqual([
    'Tisch|Hallo',
    'Desk|Hello',
  ]);
});

describe('init tells the source language', () => {
  let db;
  beforeAll(async () => {
    db = await createDatabase();
  });

  test.each([
    ['name, name_de, name_fr', `('Tür', 'Tür', 'porte')`, 'de', 'name'],
    ['name, name_de', `('Taxi', 'Taxi')`, 'en', 'name'],
    ['de_name, fr_name', `('Tür', 'porte'), ('Haus', null)`, 'de', 'de_name'],
    ['name_deu, name_eng, name_jp', `('Tür', 'door', null)`, 'en', 'name_eng'],
  ])('of %s', async (columns, rows, sourceLanguage, column) => {
    await db.owner.run(
      `drop table if exists thing; create table thing (${columns}) as values ${rows}`,
    );
    const { model, notes } = await draft(db);
    expect([model.sourceLanguage, declared(model), notes]).toEqual([
      sourceLanguage,
      { thing: column },
      [],
    ]);
  });

  test('or says that it cannot, and takes an answer', async () => {
    await db.owner.run(
      `drop table thing; create table thing (name, name_en) as values ('Tür', 'door')`,
    );
    expect((await draft(db)).notes).toEqual([expect.stringContaining('Set sourceLanguage')]);
    const answers = ['de', '', ''];
    const { model } = await draft(db, { ask: async () => answers.shift() });
    expect(model).toMatchObject({ sourceLanguage: 'de', languages: ['en'] });
  });
});

describe('with a config that cannot keep all texts', () => {
  let db;
  const configWith = (options) => ({
    languages: ['de'],
    tables: [{ table: 'place', key: 'id', translate: ['name'], ...options }],
  });
  async function adoptWith(options) {
    const model = checkConfig(configWith(options));
    await apply(db.owner.client, model);
    return describeReport(await adopt(db.owner.client, model));
  }

  beforeAll(async () => {
    db = await createDatabase();
    await db.owner.run(`
      create table place (id int primary key, name text, name_de text, name_fr text);
      insert into place values (1, 'Bank', 'Ufer', 'rive'), (2, 'Bank', 'Ufer', null), (3, 'Bank', 'Geldhaus', null)`);
  });

  test('texts that are kept out of the catalog are not put there', async () => {
    expect(await adoptWith({ collect: false })).toContain('kept out of the catalog. Set perRow');
    expect(await db.owner.column('select from i18n.i18n_translations')).toEqual([]);
  });

  test('a failure on the way stores nothing', async () => {
    const onProgress = ({ step }) => {
      if (step === 'reading back') throw new Error('stop');
    };
    await expect(
      adopt(db.owner.client, checkConfig(configWith({})), { onProgress }),
    ).rejects.toThrow('stop');
    expect(await db.owner.column('select from i18n.i18n_translations')).toEqual([]);
  });

  test('the command names each difference, and exits with 1', async () => {
    const cwd = createFolder({ 'pg-gettext.config.json': JSON.stringify(configWith({})) });
    const { status, stdout, stderr } = await runCli(['adopt', '--database', db.url], { cwd });
    expect(stdout).toContain(
      'differs: id 3, "Bank" in de is "Geldhaus", but the view gives "Ufer"',
    );
    expect(stdout).toContain('in fr: add that to "languages"');
    expect(stderr).toMatch(/reading back 1 of 1\n.*give the column perRow/);
    expect(status).toBe(1);
    expect(await adoptWith({})).toContain('1 differ.');
  });

  test('perRow then mends it, in an indexed view that hides its key too', async () => {
    expect(
      await adoptWith({ perRow: true, indexed: true, view: 'v_own', columns: ['name'] }),
    ).toContain('all are as before');
    expect(await read(db, 'de', 'select l10n_name from v_own order by 1')).toBe(
      'Geldhaus|Ufer|Ufer',
    );
  });

  test('rows that a policy hides are not left behind', async () => {
    await db.owner.run('alter table place enable row level security, force row level security');
    await expect(adoptWith({ perRow: true })).rejects.toThrow('may hide rows of public.place');
  });
});

test.each([
  ['NAME NAME_DE', 'de'],
  ['name name_ind name_zh_hans name_es_419 name_uk', 'id zh_Hans es_419 uk'],
  ['name name_de name_de_html name_alt name_old name_ch', 'de'],
  ['size size_uk size_eu weight weight_kg valid valid_to', ''],
])('among the columns %s, the languages are %j', (columns, languages) => {
  const places = columnLayouts({ textColumns: columns.split(' ') }).flatMap(({ places }) => places);
  expect(places.map(({ lang }) => lang).join(' ')).toBe(languages);
});
