import { checkConfig } from '../../generator/config/check-config.js';
import { apply } from '../../src/admin/apply/apply.js';
import { doctor } from '../../src/admin/doctor/doctor.js';

export const SCHEMA = `
  create type mood as enum ('calm', 'angry');
  create table relationship (id int primary key, description varchar(40), mood mood);
  insert into relationship values (1, 'sister', 'calm'), (2, 'brother', 'angry');
  grant select on relationship to public`;

export const CONFIG = {
  languages: ['de'],
  fallbacks: { gsw: ['de'] },
  tables: [{ table: 'relationship', translate: ['description', 'mood'] }],
};

export const EVERY_MODE_SCHEMA = `
  create table product (id int primary key, name text);
  create table article (shop int, sku text, name varchar(20), primary key (shop, sku)) partition by list (shop);
  create table article_1 partition of article default;
  insert into product values (1, 'red');
  insert into article values (1, 'a', 'red');`;

export const EVERY_MODE = [
  { table: 'product', key: 'id', translate: ['name'], indexed: true, writable: true },
  {
    table: 'article',
    key: ['shop', 'sku'],
    translate: ['name'],
    perRow: true,
    indexed: true,
    writable: true,
  },
];

export const applyConfig = (session, config, options?) =>
  apply(session.client, checkConfig(config), options);

export const examine = (session, config) => doctor(session.client, checkConfig(config));

export const problems = async (session, config) =>
  (await examine(session, config)).drifts.map(({ problem }) => problem);

/** Does what doctor says, and no more. */
export async function followFixes(database, config, drifts) {
  for (const { fix } of drifts) {
    const session = fix.advice?.includes('superuser') ? database.admin : database.owner;
    for (const statement of fix.sql ?? []) await session.run(statement);
  }
  if (drifts.some(({ fix }) => fix.apply)) await applyConfig(database.owner, config);
}
