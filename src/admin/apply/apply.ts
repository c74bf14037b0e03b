import { isDeepStrictEqual } from 'node:util';
import type { Client } from 'pg';
import { type Model, installScript, lockAndCheckVersion } from '../../../generator/index.js';
import { nameLockedTables } from '../locked-tables.js';
import {
  describeObjects,
  DESCRIBING_SETTINGS,
  type InstalledObjects,
} from '../installed-objects.js';
import type { Script } from './describe-failure.js';
import { runScript } from './run-script.js';

export interface ApplyOptions {
  /** Run everything, then roll it back. */
  dryRun?: boolean;
  /** Scripts to run after the install, in its transaction. */
  afterwards?: Script[];
}

/** Descriptions of objects, such as `view public.v_state`. */
export interface Changes {
  created: string[];
  changed: string[];
  dropped: string[];
}

// A rollback does not undo nextval(), unless the sequence was rewritten in the same transaction.
const HOLD_SEQUENCES = `do $$
  declare
    counter record;
  begin
    for counter in
      select seqrelid::regclass as name, seqincrement from pg_sequence join pg_class on oid = seqrelid
      where relnamespace = to_regnamespace('i18n') and pg_has_role(relowner, 'usage')
    loop
      execute format('alter sequence %s increment %s', counter.name, counter.seqincrement);
    end loop;
  end
$$`;

/** Leaves out psql's commands and the commit, and keeps every line's number. */
function withoutCommit(sql: string): string {
  return sql.replace(/^\\.*/gm, '').replace(/^commit;\s*$(?![^])/m, '');
}

function compare(before: InstalledObjects, after: InstalledObjects): Changes {
  const only = (here: InstalledObjects, there: InstalledObjects): string[] =>
    Object.entries(here)
      .filter(([key]) => !there[key])
      // The parts of a table come and go with it.
      .filter(([, { parent }]) => !here[`table ${parent}`] || there[`table ${parent}`])
      .map(([key]) => key)
      .sort();
  const changed = Object.keys(after).filter(
    (key) => before[key] && !isDeepStrictEqual(before[key], after[key]),
  );
  return { created: only(after, before), changed: changed.sort(), dropped: only(before, after) };
}

/** Runs install.sql in one transaction, and tells which definitions it changed. */
export async function apply(
  client: Client,
  model: Model,
  { dryRun = false, afterwards = [] }: ApplyOptions = {},
): Promise<Changes> {
  const install = { file: 'install.sql', sql: withoutCommit(installScript(model)) };
  const locking = lockAndCheckVersion();
  const locked = install.sql.indexOf(locking) + locking.length;
  try {
    await runScript(client, install, 0, locked);
    const before = await describeObjects(client);
    if (dryRun) await client.query(HOLD_SEQUENCES);
    await runScript(client, install, locked);
    for (const script of afterwards) await runScript(client, script);
    await client.query(DESCRIBING_SETTINGS);
    const changes = compare(before, await describeObjects(client));
    await client.query(dryRun ? 'rollback' : 'commit');
    return changes;
  } catch (error) {
    // On a lost connection the server has rolled back already.
    await client.query('rollback').catch(() => {});
    throw await nameLockedTables(client, error, model);
  }
}
