import { z } from 'zod';
import { languageProblems } from './language-problems.js';
import { toModel, toTableModel, type Model, type TableModel } from './model.js';
import { ConfigError, formatPath, type ConfigProblem } from './problems.js';
import { configSchema } from './schema.js';
import { shapeProblems } from './shape-problems.js';
import { tableProblems } from './table-problems.js';

const maybe = <T>(schema: z.ZodType<T>): z.ZodType<T | undefined> =>
  schema.optional().catch(undefined);
const maybeName = maybe(z.string());
const maybeFlag = maybe(z.boolean());

/** An unreadable one keeps its place in the list, under a name that clashes with nothing. */
const readableColumn = z
  .union([
    z.string(),
    z.object({
      column: z.string(),
      as: maybeName,
      langAs: maybeName,
      allAs: maybeName,
      perRow: maybeFlag,
      search: maybeFlag,
      unique: maybeFlag,
    }),
  ])
  .catch(() => crypto.randomUUID());

/** As much of a table as can be read, so that one mistake does not hide the next. */
const readableTable = z.object({
  schema: maybeName,
  table: z.string(),
  view: maybeName,
  columns: maybe(z.array(z.string())),
  translate: z.array(readableColumn).catch([]),
  key: maybe(z.union([z.string(), z.array(z.string())])),
  perRow: maybeFlag,
  indexed: maybeFlag,
  writable: maybeFlag,
});

function readableTables(tables: unknown): (TableModel | undefined)[] {
  const readable = z.array(maybe(readableTable)).catch([]).parse(tables);
  return readable.map((table) => table && toTableModel(table));
}

function findProblems(input: unknown): ConfigProblem[] {
  const shape = shapeProblems(input);
  const reported = new Set(shape.map(({ path }) => formatPath(path)));
  const config = z.looseObject({}).catch({}).parse(input);
  const meaning = [...languageProblems(config), ...tableProblems(readableTables(config.tables))];
  return [...shape, ...meaning.filter(({ path }) => !reported.has(formatPath(path)))];
}

/** Throws a `ConfigError` that lists every problem. `source` names the config in its message. */
export function checkConfig(input: unknown, source?: string): Model {
  const problems = findProblems(input);
  if (problems.length > 0) throw new ConfigError(problems, source);
  return toModel(configSchema.parse(input));
}
