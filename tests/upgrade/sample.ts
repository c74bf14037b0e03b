// The database that is stored for each format. Only add to it: older dumps lack what you add.
import type { Config } from '../../generator/config/schema.js';

export const SAMPLE_CONFIG: Config = {
  languages: ['de', 'pl'],
  fallbacks: { gsw: ['de'] },
  tables: [
    { table: 'colour', translate: ['name', { column: 'name', as: 'wine', context: 'wine' }] },
    {
      table: 'product',
      key: 'id',
      translate: ['name'],
      perRow: true,
      indexed: true,
      writable: true,
    },
  ],
};

export const SAMPLE_TABLES = `
  create table colour (id integer primary key, name text);
  insert into colour values (1, 'red'), (2, 'purple'), (3, 'teal');
  create table product (id integer primary key, name text);
  insert into product values (1, 'chair'), (2, 'chair'), (3, 'desk');`;

// Model-translated.
export const SAMPLE_TEXTS = `
  insert into i18n.i18n_translations (lang, context, orig, trans, plurals, fuzzy, comment) values
    ('de', '', 'red', 'rot', null, false, 'A colour'),
    ('de', 'wine', 'red', 'Rotwein', null, false, null),
    ('de', '', 'teal', 'blaugrün', null, true, null),
    ('de', '', 'chair', 'Stuhl', null, false, null),
    ('de', '', repeat('long ', 600), 'lang', null, false, null),
    ('de_AT', '', 'purple', 'violett', null, false, null),
    ('pl', '', 'file', 'plik', '{pliki,plików}', false, null),
    ('klg_PLUTO', '', 'file', 'one', '{two,many}', false, null);
  insert into i18n.i18n_plural_rules values ('klg_PLUTO', 'nplurals=3; plural=n==1 ? 0 : n==2 ? 1 : 2;');
  insert into i18n.i18n_keys (orig, plural, comment, locations, flags)
    values ('file', 'files', 'On a disk', '{app.ts:1}', '{c-format}');
  insert into i18n.i18n_languages values ('it');
  insert into i18n.i18n_curr_lang values ('pg_monitor', 'de_AT'), ('pg_read_all_data', 'gsw');
  select i18n.upd_row_tx('row:["public","product","name","2"]', 'de', 'Sessel'),
    i18n.upd_row_tx('row:["public","product","name","3"]', 'de', 'Pult');
  update product set name = 'table' where id = 3;`;
