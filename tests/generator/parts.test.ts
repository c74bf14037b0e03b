import { existsSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { generate } from 'pg-gettext';
import { splitStatements } from '../../src/admin/apply/split-statements.js';
import { generateCommand } from '../../src/cli/commands/generate.js';
import {
  createDatabase,
  createFolder,
  defer,
  hasProgram,
  runProgram,
} from '../harness/fixtures.js';
import { schemaSnapshot } from '../harness/snapshot.js';

const table = { table: 'item', translate: ['name'] };
const lean = { features: [], publicWrappers: false, tables: [table] };
const name = { column: 'name', context: 'c', search: true, unique: true, langAs: 'lang' };
const full = {
  languages: ['de'],
  tables: [{ ...table, translate: [name], key: 'id', perRow: true, indexed: true, writable: true }],
};
const other = {
  sourceLanguage: 'fr',
  defaultLanguage: 'nl',
  languages: ['sv'],
  fallbacks: { nn: ['sv'] },
  roles: { reader: 'Web App', translator: 'linguists', byLanguage: { sv: 'swedes' } },
  readersRegister: false,
  lockTimeout: '1s',
  compat: 'gnumed',
  tables: [{ ...full.tables[0], schema: 'shop', table: 'a\nb', key: ['x', 'y'] }],
};
const CONFIGS = Object.entries({
  lean,
  plain: { tables: [table] },
  full,
  other,
  none: { tables: [] },
});

const fixedParts = (files) => Object.keys(files).filter((path) => /^parts\/(?!project)/.test(path));
const statementsOf = (sql) =>
  [...splitStatements(sql.replace(/^\\.*$/gm, (line) => ' '.repeat(line.length)))].map(
    ({ start, end }) => sql.slice(start, end),
  );

test('each part but project.sql has the same bytes for every config, and says what it is', () => {
  const outputs = CONFIGS.map(([, config]) => generate(config));
  const paths = new Set(outputs.flatMap(fixedParts));
  expect([...paths]).toEqual(expect.arrayContaining(['parts/core.sql', 'parts/indexed.sql']));
  for (const path of paths) {
    const versions = [...new Set(outputs.map((files) => files[path]).filter(Boolean))];
    expect(versions.length, path).toBe(1);
    expect(/^(--.*\n)+/.exec(versions[0])?.[0], path).toMatch(/^-- Creates [^]*^-- Trusts /m);
  }
});

test.each(CONFIGS)('%s: the parts have the statements of the single files', (_, config) => {
  const files = generate(config);
  const included = [];
  const whole = files['parts/project.sql'].replace(/^\\ir (.*)$/gm, (_line, file) => {
    included.push(`parts/${file}`);
    return files[`parts/${file}`];
  });
  expect(included).toEqual(fixedParts(files));
  const statements = statementsOf(whole);
  expect(statements).toEqual(statementsOf(files['install.sql']));
  expect(statements.slice(1, -1)).toEqual(
    statementsOf(files['migration.sql']).filter((sql) => sql !== 'set transaction read write;'),
  );
});

test.skipIf(!hasProgram('psql'))('psql -f parts/project.sql installs from any folder', async () => {
  const [db, twin] = [await createDatabase(), await createDatabase()];
  for (const { owner } of [db, twin])
    await owner.run('create table item (id int primary key, name text)');
  const project = join(createFolder(generate(full)), 'parts/project.sql');
  const cwd = createFolder({ 'core.sql': 'select 1 / 0;', 'parts/core.sql': 'select 1 / 0;' });
  const outcome = await runProgram('psql', ['-Xq', '-d', db.url, '-f', project], { cwd });
  expect(outcome).toMatchObject({ status: 0, stderr: '' });
  await twin.install(full);
  expect(await schemaSnapshot(db.owner)).toEqual(await schemaSnapshot(twin.owner));
});

test('generate removes its own files that the config no longer uses, and no others', async () => {
  const old = generate(
    { ...other, tables: [...other.tables, table] },
    { tests: true, types: true },
  );
  const mine = {
    'parts/mine.sql': 'select 1;',
    'parts/plurals.sql': '-- My own, under a name that a part has.',
    'parts/rows-reviewed.sql': old['parts/rows.sql'],
    'parts/v1/rows.sql': old['parts/rows.sql'],
    'tests/copy.sql': old['tests/public.v_item.sql'],
    'rows.sql': old['parts/rows.sql'],
  };
  const next = { ...lean, tables: [{ ...table, view: 'renamed' }] };
  const config = join(createFolder({ 'c.json': JSON.stringify(next) }), 'c.json');
  const out = createFolder({ ...old, ...mine });
  symlinkSync('nowhere', join(out, 'parts/broken.sql'));
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  defer(() => log.mockRestore());

  await generateCommand.handler({ config, out });
  expect(log).toHaveBeenCalledWith(`removed ${join(out, 'parts/indexed.sql')}`);
  expect(existsSync(join(out, 'tests/public.v_item.sql'))).toBe(true);

  await generateCommand.handler({ config, out, tests: true });
  const kept = [...Object.keys(mine), 'parts/broken.sql', 'types.ts'];
  const present = readdirSync(out, { recursive: true }).filter((path) => path.includes('.'));
  expect(present.sort()).toEqual([...Object.keys(generate(next, { tests: true })), ...kept].sort());
});
