import pg, { type ClientBase } from 'pg';
import {
  type Model,
  PACKAGE_VERSION,
  installDigest,
  SCHEMA_VERSION,
} from '../../../generator/index.js';
import { DESCRIBING_SETTINGS, queryValue, withNames } from '../installed-objects.js';
import { nameLockedTables } from '../locked-tables.js';
import { checkDerivedTables, checkIndexedTexts, checkStoredLanguages } from './check-data.js';
import { checkDefinitions } from './check-definitions.js';
import { checkDefaults, checkRowSecurity, checkRowTexts } from './check-options.js';
import { checkRights, checkRoles } from './check-rights.js';
import { checkCollected, checkPartitions, checkTables } from './check-tables.js';
import {
  REINSTALL,
  type Check,
  type Drift,
  type Examination,
  type InstallRecord,
} from './drift.js';

export interface Report {
  drifts: Drift[];
  /** What was not checked, and why. */
  notes: string[];
}

const CHECKS: Record<string, Check> = {
  definitions: checkDefinitions,
  'declared tables': checkTables,
  partitions: checkPartitions,
  defaults: checkDefaults,
  'row-level security': checkRowSecurity,
  'row translations': checkRowTexts,
  roles: checkRoles,
  grants: checkRights,
  'stored languages': checkStoredLanguages,
  'derived tables': checkDerivedTables,
  'indexed texts': checkIndexedTexts,
  'collected strings': checkCollected,
};

const INSTALLATION = `
  select proowner::regrole::text as owner, pg_has_role(proowner, 'usage') as "isOwner",
    current_setting('server_version_num')::integer as server,
    exists (select from pg_proc as tool
      where tool.pronamespace = pg_namespace.oid and tool.proname = 'install_record') as recorded,
    (select extversion from pg_extension where extname = 'pg_gettext') as extension
  from pg_proc join pg_namespace on pg_namespace.oid = pronamespace
  where nspname = 'i18n' and proname = 'schema_version'`;

interface Installation {
  owner: string;
  isOwner: boolean;
  server: number;
  recorded: boolean;
  extension: string | null;
}

/** A drift that leaves nothing else to compare. */
async function versionDrift(client: ClientBase, found: Installation): Promise<Drift | undefined> {
  const version = await queryValue<number>(client, 'select i18n.schema_version()');
  const has = `schema i18n has version ${version}`;
  if (version > SCHEMA_VERSION) {
    const problem = `${has}, which is newer than this pg-gettext's version ${SCHEMA_VERSION}`;
    return { problem, fix: { advice: 'Update the package pg-gettext.' } };
  }
  if (found.extension && found.extension !== PACKAGE_VERSION) {
    const advice = 'Copy the files of "pg-gettext generate --extension" to the server.';
    return {
      problem: `extension pg_gettext has version ${found.extension}, and the package ${PACKAGE_VERSION}`,
      fix: { advice, sql: ['alter extension pg_gettext update'], apply: true },
    };
  }
  if (version < SCHEMA_VERSION) {
    return { problem: `${has}, which is older than version ${SCHEMA_VERSION}`, fix: REINSTALL };
  }
  if (found.recorded) return undefined;
  const problem = found.extension
    ? 'the extension is there, but install.sql has not been run on it'
    : 'function i18n.install_record() is missing';
  return { problem, fix: REINSTALL };
}

function configDrift(record: InstallRecord, digest: string): Drift[] {
  if (record.config === digest) return [];
  const problem =
    record.package === PACKAGE_VERSION
      ? 'the config has changed since the install'
      : `the install is from version ${record.package} of pg-gettext, and this is version ${PACKAGE_VERSION}`;
  return [{ problem, fix: REINSTALL }];
}

async function runChecks(examination: Examination, report: Report): Promise<void> {
  const { client } = examination;
  for (const [subject, check] of Object.entries(CHECKS)) {
    await client.query('savepoint examine');
    try {
      report.drifts.push(...(await check(examination)));
    } catch (error) {
      // A check can trip over a damaged object. A timeout or a lost connection is no drift.
      if (!(error instanceof pg.DatabaseError && /^(42|P0|2F|22)/.test(error.code ?? '')))
        throw error;
      await client.query('rollback to examine');
      const failure = `the ${subject} could not be checked: ${error.message}`;
      if (report.drifts.length > 0) report.notes.push(failure);
      else report.drifts.push({ problem: failure, fix: REINSTALL });
    }
  }
}

async function examine(client: ClientBase, model: Model): Promise<Report> {
  const [found] = (await client.query<Installation>(INSTALLATION)).rows;
  if (!found) {
    const problem = 'pg-gettext is not installed in this database';
    return { drifts: [{ problem, fix: REINSTALL }], notes: [] };
  }
  if (!found.isOwner) {
    throw new Error(
      `Run doctor as ${found.owner}, who owns the install, or as a member of that role.`,
    );
  }
  const blocking = await versionDrift(client, found);
  if (blocking) return { drifts: [blocking], notes: [] };

  const stored = await queryValue<InstallRecord>(client, 'select i18n.install_record()');
  const record = { ...stored, objects: withNames(stored.objects) };
  const report: Report = { drifts: configDrift(record, installDigest(model)), notes: [] };
  if (record.server !== found.server) {
    const version = `${Math.floor(record.server / 10_000)}.${record.server % 10_000}`;
    report.notes.push(
      `the install ran on PostgreSQL ${version}, which may print definitions differently, so some were not compared. Run "pg-gettext apply" once on this server`,
    );
  }
  await runChecks({ client, model, record, server: found.server }, report);
  return report;
}

/** Compares the database with the config. It only reads, and from one snapshot. */
export async function doctor(client: ClientBase, model: Model): Promise<Report> {
  await client.query(`begin isolation level repeatable read, read only; ${DESCRIBING_SETTINGS}`);
  const rollBack = (): Promise<unknown> => client.query('rollback').catch(() => {});
  try {
    await client.query(`select set_config('lock_timeout', $1, true)`, [model.lockTimeout]);
    const report = await examine(client, model);
    await rollBack();
    return report;
  } catch (error) {
    await rollBack();
    throw await nameLockedTables(client, error, model);
  }
}
