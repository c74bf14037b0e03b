import type { TableModel } from './model.js';
import { duplicates, type ConfigPath, type ConfigProblem } from './problems.js';
import { MAX_NAME_BYTES } from './values.js';

const quote = (name: string | undefined): string => JSON.stringify(name);

/** A name given in the config has had its length checked; this finds the derived ones. */
function derivedTooLong(path: ConfigPath, name: string, source: string): ConfigProblem[] {
  const bytes = Buffer.byteLength(name);
  if (bytes <= MAX_NAME_BYTES || Buffer.byteLength(source) > MAX_NAME_BYTES) return [];
  const message = `the derived name ${quote(name)} has ${bytes} bytes, over PostgreSQL's ${MAX_NAME_BYTES}. Set "${String(path.at(-1))}" to a shorter name.`;
  return [{ path, message }];
}

function columnProblems(table: TableModel, path: ConfigPath): ConfigProblem[] {
  const repeated = (list: 'columns' | 'key'): ConfigProblem[] =>
    duplicates(table[list] ?? [], (index) => ({
      path: [...path, list, index],
      message: `${quote(table[list]?.[index])} is a duplicate. Remove one.`,
    }));
  const passedThrough = table.columns ?? [
    ...table.key,
    ...table.translate.map(({ column }) => column),
  ];
  const aliases = table.translate.map(({ as }) => as);
  return [
    ...repeated('columns'),
    ...repeated('key'),
    ...duplicates(aliases, (index, first) => ({
      path: [...path, 'translate', index],
      message: `${quote(aliases[index])} is a duplicate of translate[${first}]. Remove one, or give it another "as".`,
    })),
    ...table.translate.flatMap(({ column, as }, index) => {
      const aliasPath = [...path, 'translate', index, 'as'];
      if (!passedThrough.includes(as)) return derivedTooLong(aliasPath, as, column);
      const message = `${quote(as)} clashes with a column of the table. Set "as" to another name.`;
      return [{ path: aliasPath, message }];
    }),
  ];
}

function columnOptionProblems(table: TableModel, path: ConfigPath): ConfigProblem[] {
  const sources = table.translate.map(({ column }) => column);
  const taken = new Set([
    ...(table.columns ?? [...table.key, ...sources]),
    ...table.translate.map(({ as }) => as),
  ]);
  const problems: ConfigProblem[] = [];
  for (const [index, translated] of table.translate.entries()) {
    const add = (option: string, message: string): void =>
      void problems.push({ path: [...path, 'translate', index, option], message });
    for (const option of ['search', 'unique'] as const) {
      if (translated[option] && !table.indexed) add(option, 'needs "indexed": true on the table.');
    }
    for (const option of ['langAs', 'allAs'] as const) {
      const name = translated[option];
      if (name === undefined) continue;
      if (taken.has(name))
        add(option, `${quote(name)} is a column of the view already. Choose another name.`);
      taken.add(name);
    }
  }
  return problems;
}

function optionProblems(table: TableModel, path: ConfigPath): ConfigProblem[] {
  const problems = (['perRow', 'indexed', 'writable'] as const)
    .filter((option) => table[option] && table.key.length === 0)
    .map((option) => ({
      path: [...path, option],
      message: `needs the table's primary key. Add it, as in "key": ["id"].`,
    }));
  const hidden = table.key.filter((column) => table.columns && !table.columns.includes(column));
  if ((table.writable || table.translate.some(({ search }) => search)) && hidden.length > 0) {
    const message = `lacks ${hidden.map(quote).join(', ')}. ${table.writable ? 'A writable view' : 'Search'} finds a row by its key, so add it.`;
    problems.push({ path: [...path, 'columns'], message });
  }
  if (['i18n', 'i18n_internal'].includes(table.schema) || table.schema.startsWith('pg_')) {
    const message = `${quote(table.schema)} is reserved. Keep the table in a schema of your own.`;
    problems.push({ path: [...path, 'schema'], message });
  }
  return problems;
}

/** A table is undefined where its shape is too broken to check further. */
export function tableProblems(tables: readonly (TableModel | undefined)[]): ConfigProblem[] {
  const namesOf = (kind: 'table' | 'view'): (string | undefined)[] =>
    tables.map((table) => table && `${quote(table.schema)}.${quote(table[kind])}`);
  const views = namesOf('view');
  const tableNames = namesOf('table');
  const perRowNames = tableNames.map((name, index) => (tables[index]?.perRow ? name : undefined));
  return [
    ...duplicates(perRowNames, (index, first) => ({
      path: ['tables', index, 'perRow'],
      message: `${tableNames[index]} is perRow in tables[${first}] already. Keep it for one view, and build others on that.`,
    })),
    ...duplicates(views, (index, first) => ({
      path: ['tables', index, 'view'],
      message: `${views[index]} is a duplicate of the view of tables[${first}]. Merge the two, or set "view" to another name.`,
    })),
    ...tables.flatMap((table, index) => {
      if (!table) return [];
      const path = ['tables', index];
      const clash = tableNames.indexOf(views[index]);
      const message = `${views[index]} clashes with the table of tables[${clash}]. Set "view" to another name.`;
      return [
        ...(clash < 0 ? [] : [{ path: [...path, 'view'], message }]),
        ...derivedTooLong([...path, 'view'], table.view, table.table),
        ...columnProblems(table, path),
        ...columnOptionProblems(table, path),
        ...optionProblems(table, path),
      ];
    }),
  ];
}
