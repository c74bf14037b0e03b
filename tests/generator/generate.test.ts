import { expect, test } from 'vitest';
import { generate } from 'pg-gettext';

const config = {
  fallbacks: { gsw: ['de'], nn: ['nb'] },
  tables: [{ table: 't', translate: ['a'] }],
};
const statementsOf = (sql) => sql.slice(sql.indexOf('\nset local '));

test('equal configs give the same bytes', () => {
  expect(generate({ tables: config.tables, fallbacks: { nn: ['NB'], gsw: ['de'] } })).toEqual(
    generate(config),
  );
});

test('migration.sql is install.sql without psql commands and transaction control', () => {
  const files = generate(config);
  expect(files['install.sql']).toMatch(/^\\set ON_ERROR_STOP on$[^]*^begin .*;$/m);
  expect(files['migration.sql']).not.toMatch(/^(\\|begin\b.*;|commit;)/m);
  expect(statementsOf(files['install.sql'])).toBe(
    `${statementsOf(files['migration.sql'])}\ncommit;\n`,
  );
});

test('the header names pg_trgm only where the install may create it', () => {
  const header = (tables) => generate({ tables })['install.sql'].split('\\set')[0];
  expect(header(config.tables)).not.toContain('pg_trgm');
  expect(header([{ ...config.tables[0], key: 'id', indexed: true }])).toContain(
    'extension pg_trgm',
  );
});

test('no file drops with cascade', () => {
  for (const sql of Object.values(generate(config)))
    expect(sql).not.toMatch(/\bdrop [^;\n]* cascade\b/i);
});
