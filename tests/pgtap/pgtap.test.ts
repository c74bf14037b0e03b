// Runs the files of tests-pgtap/, and reports each of their assertions as a test.
import { readdirSync, readFileSync } from 'node:fs';
import { Parser } from 'tap-parser';
import { describe, expect, test } from 'vitest';
import { generateFromModel } from '../../generator/generate.js';
import { loadConfig } from '../../src/config/load-config.js';
import { createDatabase } from '../harness/fixtures.js';
import { pgTapSql } from './pgtap-source.js';

const db = await createDatabase();
const { model } = await loadConfig('examples/clinic/pg-gettext.config.ts');
await db.owner.run(readFileSync('examples/clinic/schema.sql', 'utf8'));
await db.owner.run(generateFromModel(model)['migration.sql']);
const hasExtension = await db.admin.value(
  `select true from pg_available_extensions where name = 'pgtap'`,
);
await db.admin.run(hasExtension ? 'create extension pgtap' : pgTapSql());

async function tapOutput(file) {
  const session = await db.connect(db.admin.url);
  try {
    const results = await session.client.query(readFileSync(`tests-pgtap/${file}`, 'utf8'));
    return results.flatMap(({ rows }) => rows.flatMap(Object.values)).join('\n');
  } catch (error) {
    return `Bail out! ${error.message}`;
  } finally {
    await session.run('rollback');
  }
}

for (const file of readdirSync('tests-pgtap').filter((name) => name.endsWith('.sql'))) {
  const output = await tapOutput(file);
  const events = Parser.parse(`${output}\n`);
  const eventsOf = (kind) => events.filter(([name]) => name === kind).map(([, value]) => value);

  describe(file, () => {
    for (const { id, name, ok } of eventsOf('assert')) {
      test(`${id} ${name}`, () => expect(ok, output).toBe(true));
    }
    test('ran its whole plan', () => {
      const [{ bailout, count, plan }] = eventsOf('complete');
      expect({ bailout, count }).toEqual({ bailout: false, count: plan.end });
    });
  });
}
