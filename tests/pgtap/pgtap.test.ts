// Runs the files of tests-pgtap/, and reports each of their assertions as a test.
// With PGTAP=text, only the files whose path has that text.
import { readFileSync } from 'node:fs';
import { describe, expect, inject, test } from 'vitest';
import { runTap } from './run-tap.js';
import { createFixture, findSuites } from './suites.js';

for (const suite of findSuites()) {
  const files = suite.files.filter((file) => file.includes(process.env.PGTAP ?? ''));
  if (files.length === 0) continue;
  const db = await createFixture(inject('serverUrl'), suite);
  for (const file of files) {
    const script = readFileSync(file, 'utf8');
    const { assertions, complete, problems } = await runTap(db, db.admin.url, script);
    describe(`${file} on ${suite.name}`, () => {
      for (const { id, name, ok, skip } of assertions) {
        test.skipIf(skip)(`${id} ${name}`, () => expect(ok, problems).toBe(true));
      }
      test('ran its whole plan', () => expect(complete, problems).toBe(true));
    });
  }
  await db.drop();
}
