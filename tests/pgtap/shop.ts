// Tables in every mode, with awkward names and with translations, for the generated tests.
import type { Config } from '../../generator/index.js';

const ODD = `a "b" 'c' $$ # SKIP \\ é\n:x`;
const odd = `"${ODD.replaceAll('"', '""')}"`;

export const SCHEMA = `
  do $$
  declare
    mode text;
  begin
    foreach mode in array '{plain,per_row,indexed,all_modes,guarded,closed}'::text[] loop
      execute format($sql$
        create table %1$I (id integer primary key, name text, note varchar(9) collate "C");
        insert into %1$I values (1, null, ''), (2, 'Gift', 'Gift'), (3, 'bank', 'old'), (4, 'bank', 'bank'), (5, 'poison', null);
        grant select on %1$I to public$sql$, mode);
    end loop;
  end $$;
  revoke select on closed from public;
  create table distinct_names as select distinct on (name) * from plain where name <> 'Gift';
  alter table distinct_names add primary key (id);
  alter table guarded enable row level security, force row level security;
  create policy shown on guarded using (id <> 4);
  create type mood as enum ('glad', 'sad');
  create schema ${odd};
  create table ${odd}.${odd} (day date, "select" text, ${odd} mood, primary key (day, "select"));
  insert into ${odd}.${odd} values ('2020-02-03', 'it''s "x"', 'glad'), ('2020-02-04', 'y', 'glad')`;

const both = ['name', { column: 'note', context: 'n' }];
const keyed = { key: 'id', translate: both };

export const TABLES: Config['tables'] = [
  { table: 'plain', translate: ['name'] },
  { table: 'plain', view: 'v_joined', translate: both, lookup: 'join' },
  { table: 'plain', view: 'v_bare', translate: ['name', 'note'], columns: [] },
  { table: 'plain', view: 'v_writable', key: 'id', translate: ['name'], writable: true },
  { table: 'per_row', ...keyed, perRow: true, columns: [], collect: false },
  { table: 'indexed', ...keyed, indexed: true, columns: ['note'] },
  { table: 'all_modes', ...keyed, perRow: true, indexed: true, writable: true },
  { table: 'guarded', key: 'id', translate: [{ column: 'name', perRow: true }, 'note'] },
  { table: 'closed', translate: [{ column: 'name', context: 'closed' }], collect: false },
  {
    table: 'distinct_names',
    key: 'id',
    indexed: true,
    translate: [
      { column: 'name', context: 'u', unique: true, search: true, langAs: 'lang', allAs: 'texts' },
    ],
  },
  {
    schema: ODD,
    table: ODD,
    key: ['day', 'select'],
    perRow: true,
    translate: [{ column: ODD, context: ODD }],
  },
];

export const TRANSLATIONS = `
  insert into i18n.i18n_translations (lang, context, orig, trans, fuzzy) values
    ('de', '', 'poison', 'Gift', false), ('de', '', 'bank', 'Bank', false), ('de', '', 'Gift', 'Geschenk', false),
    ('de_AT', '', 'bank', 'Bankerl', true), ('fr', '', 'bank', 'bank', false), ('de', 'u', 'bank', 'Ufer', false);
  select i18n.force_curr_lang('fr')`;

export const ROW_TEXTS = `
  select i18n.upd_row_tx(row_ref, 'de', 'eigen'), i18n.upd_row_tx(row_ref, 'fr', 'vieux', 'an older source')
  from i18n.v_row_texts`;
