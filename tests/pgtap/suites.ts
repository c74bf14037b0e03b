// The files of tests-pgtap/, and the databases that they run on.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import {
  checkConfig,
  generateFromModel,
  ident,
  literal,
  type Model,
} from '../../generator/index.js';
import { TestDatabase } from '../harness/database.js';
import { installPgTap } from './pgtap-source.js';

const ROOT = 'tests-pgtap';

export interface Suite {
  name: string;
  schema: string;
  config: string;
  files: string[];
}

const filesIn = (folder: string, ending: string): string[] =>
  readdirSync(folder)
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name));

/** The files at the top run on the clinic, and those of a folder on each config of its fixture/. */
export function findSuites(): Suite[] {
  const clinic = {
    name: 'clinic',
    schema: 'examples/clinic/schema.sql',
    config: 'examples/clinic/pg-gettext.config.ts',
    files: filesIn(ROOT, '.sql'),
  };
  const folders = readdirSync(ROOT, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  return [
    clinic,
    ...folders.flatMap(({ name }) =>
      filesIn(join(ROOT, name, 'fixture'), '.config.ts').map((config) => ({
        name: `${name} (${basename(config, '.config.ts')})`,
        schema: join(ROOT, name, 'fixture/schema.sql'),
        config,
        files: filesIn(join(ROOT, name), '.sql'),
      })),
    ),
  ];
}

function rolesOf({ roles: { reader, translator, byLanguage } }: Model): string[] {
  const named = new Set([reader, translator ?? 'public', ...byLanguage.values()]);
  return [...named].filter((role) => role !== 'public');
}

/** An owner who is no superuser makes the tables and installs. The config's roles are created. */
export async function createFixture(serverUrl: string, suite: Suite): Promise<TestDatabase> {
  const model = checkConfig((await import(resolve(suite.config))).default);
  const db = await TestDatabase.create(serverUrl);
  try {
    for (const role of rolesOf(model)) await db.createRole(role);
    await db.owner.run(readFileSync(suite.schema, 'utf8'));
    await db.owner.run(generateFromModel(model)['migration.sql']);
    await installPgTap(db.admin);
    await db.admin.run(`create procedure public.become_owner() language sql
      as ${literal(`set local role ${ident(db.owner.role)}`)}`);
    return db;
  } catch (cause) {
    await db.drop();
    throw new Error(`Cannot set up ${suite.name}: ${(cause as Error).message}`, { cause });
  }
}
