import { CONFIG_MARK, literal } from '../../../generator/index.js';
import {
  describeObjects,
  isInOwnSchema,
  kindOf,
  type InstalledObject,
} from '../installed-objects.js';
import { REINSTALL, type Drift, type Examination, type Fix } from './drift.js';
import { describeFormat, expectedFormat } from './stored-format.js';

const MARKED_KINDS = ['function', 'procedure', 'view', 'table'];

const LOST_DATA: Fix = {
  advice: 'Restore it from a backup. The install does not make it a second time.',
};

/** For what a rerun of the install leaves as it finds it. */
function repair(kind: string, recorded: InstalledObject, present?: InstalledObject): Fix {
  const { name, parent, definition = '', attributes = [] } = recorded;
  const replace = (drop: string, create: string): Fix => ({
    sql: present ? [drop, create] : [create],
  });
  switch (kind) {
    case 'index':
      return replace(`drop index ${name}`, definition);
    case 'constraint':
      return replace(
        `alter table ${parent} drop constraint ${name}`,
        `alter table ${parent} add constraint ${name} ${definition}`,
      );
    case 'column':
      return present ? { advice: `Make it "${definition}" again with alter table.` } : LOST_DATA;
    case 'table': {
      const security = attributes.includes('row level security') ? 'enable' : 'disable';
      const sql = [`alter table ${name} set logged, ${security} row level security`];
      return present ? { sql } : LOST_DATA;
    }
    default:
      // Indexes and derived tables hold the results of these functions.
      return { sql: [definition.trimEnd(), 'reindex schema i18n'], apply: true };
  }
}

function differences(
  kind: string,
  recorded: InstalledObject,
  present: InstalledObject,
  sameServer: boolean,
): string[] {
  const [before = [], now = []] = [recorded.attributes, present.attributes];
  const lost = before.filter((attribute) => !now.includes(attribute));
  const gained = now.filter((attribute) => !before.includes(attribute));
  const redefined =
    recorded.source !== present.source ||
    ((sameServer || recorded.once) && recorded.definition !== present.definition);
  return [
    redefined &&
      `its ${kind === 'function' || kind === 'procedure' ? 'body' : 'definition'} differs`,
    gained.length > 0 && `it is now ${gained.join(', ')}`,
    lost.length > 0 && `it is no longer ${lost.join(', ')}`,
  ].filter((difference) => typeof difference === 'string');
}

function unmarked(description: string, { name }: InstalledObject, isUnchanged: boolean): Drift {
  const problem = `${description} lacks the comment that marks it as made by pg-gettext`;
  const isKnown = isInOwnSchema(name) || (isUnchanged && kindOf(description) === 'view');
  if (isKnown) return { problem, fix: REINSTALL };
  const advice = 'If it is one of your own, rename it instead of marking it.';
  const sql = [`comment on ${description} is ${literal(`${CONFIG_MARK}Marked again.`)}`];
  return { problem, fix: { advice, sql, apply: true } };
}

/** Compares each object with the format, or else with what the last install left. */
export async function checkDefinitions({ client, record, server }: Examination): Promise<Drift[]> {
  const format = expectedFormat();
  const expected = { ...record.objects, ...format };
  const entries = Object.entries(expected).sort(([a], [b]) => (a < b ? -1 : 1));
  const marked = await describeObjects(client);
  const lostMark = Object.keys(record.objects).filter(
    (key) => MARKED_KINDS.includes(kindOf(key)) && !marked[key],
  );
  const formatTables = Object.entries(format)
    .filter(([key]) => kindOf(key) === 'table')
    .map(([, { name }]) => name);
  const objects = {
    ...(lostMark.length > 0 ? await describeObjects(client, lostMark) : marked),
    ...(await describeFormat(client, formatTables)),
  };

  return entries.flatMap(([key, recorded]): Drift[] => {
    const [kind, present] = [kindOf(key), objects[key]];
    const table = `table ${recorded.parent}`;
    if (expected[table] && !objects[table]) return [];
    const fix = recorded.once ? repair(kind, recorded, present) : REINSTALL;
    if (!present) return [{ problem: `${key} is missing`, fix }];
    const found = differences(kind, recorded, present, record.server === server);
    return [
      ...(lostMark.includes(key) ? [unmarked(key, recorded, found.length === 0)] : []),
      ...(found.length > 0 ? [{ problem: `${key} has changed: ${found.join('; ')}`, fix }] : []),
    ];
  });
}
