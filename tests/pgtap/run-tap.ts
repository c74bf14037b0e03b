import { Parser } from 'tap-parser';
import { splitStatements } from '../../src/admin/apply/split-statements.js';
import type { TestDatabase } from '../harness/database.js';

export interface TapRun {
  assertions: { id: number; name: string; ok: boolean; skip: string | boolean }[];
  /** Whether it had no error, and ran as many assertions as it planned. */
  complete: boolean;
  /** The output without the lines that say "ok". */
  problems: string;
}

/** Runs a pgTAP file on a connection of its own, statement by statement, as pg_prove does. */
export async function runTap(db: TestDatabase, url: string, script: string): Promise<TapRun> {
  const session = await db.connect(url);
  const lines: unknown[] = [];
  for (const { start, end } of splitStatements(script)) {
    try {
      lines.push(...(await session.column(script.slice(start, end))));
    } catch (error) {
      const line = script.slice(0, start).split('\n').length;
      lines.push(`Bail out! line ${line}: ${(error as Error).message}`);
      break;
    }
  }
  await session.client.end();

  const output = `${lines.join('\n')}\n`;
  const events = Parser.parse(output);
  const eventsOf = (kind: string) =>
    events.filter(([name]) => name === kind).map(([, value]) => value);
  const [{ bailout, count, plan }] = eventsOf('complete');
  return {
    assertions: eventsOf('assert'),
    complete: !bailout && count > 0 && count === plan.end,
    problems: output.replace(/^ok .*\n/gm, ''),
  };
}
