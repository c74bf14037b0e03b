// Stores a database of the present format, which every later version must open whole, and
// the description of the format's objects that doctor compares with.
import { existsSync, writeFileSync } from 'node:fs';
import { SCHEMA_VERSION } from '../generator/index.js';
import { stepStatements } from '../generator/steps/index.js';
import { describeFormat, FORMAT_FILE } from '../src/admin/doctor/stored-format.js';
import { DESCRIBING_SETTINGS } from '../src/admin/installed-objects.js';
import { TestDatabase } from '../tests/harness/database.js';
import { pgDump, startDebian } from '../tests/production/debian-server.js';
import { SAMPLE_CONFIG, SAMPLE_TABLES, SAMPLE_TEXTS } from '../tests/upgrade/sample.js';

const stem = `tests/upgrade/stored/format-${SCHEMA_VERSION}`;
if (existsSync(`${stem}.sql`)) throw new Error(`${stem}.sql is frozen. Add a step instead.`);

// The oldest server's dump loads on all of them.
const server = await startDebian();
const db = await TestDatabase.create(server.url);
await db.owner.run(SAMPLE_TABLES);
await db.install(SAMPLE_CONFIG);
await db.owner.run(SAMPLE_TEXTS);
writeFileSync(`${stem}.sql`, await pgDump(db.url, '--no-owner', '--inserts'));
writeFileSync(`${stem}.step.sql`, stepStatements(SCHEMA_VERSION));

const lean = await TestDatabase.create(server.url);
await lean.install({ features: [], tables: [] });
await lean.owner.run(`begin; ${DESCRIBING_SETTINGS}`);
const tables = await lean.owner.column<string>(
  `select format('%I.%I', schemaname, tablename) from pg_tables where starts_with(schemaname, 'i18n')`,
);
const described = Object.entries(await describeFormat(lean.owner.client, tables));
const lines = described.map(
  ([key, object]) => `  ${JSON.stringify(key)}: ${JSON.stringify(object)}`,
);
writeFileSync(FORMAT_FILE, `{\n${lines.join(',\n')}\n}\n`);

await lean.drop();
await db.drop();
await server.stop();
