// Stores a database of the present format, which every later version must open whole.
import { existsSync, writeFileSync } from 'node:fs';
import { SCHEMA_VERSION } from '../generator/index.js';
import { stepStatements } from '../generator/steps/index.js';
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
await db.drop();
await server.stop();
