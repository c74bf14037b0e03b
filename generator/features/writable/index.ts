import type { Model } from '../../config/model.js';
import { grantees } from '../frame/rights.js';
import { routines, type Section } from '../feature.js';
import { hang, paragraphs } from '../../text/layout.js';
import { catalogName, literal } from '../../text/quote.js';
import { sqlFile } from '../../text/sql-file.js';
import { internalObject } from '../../text/names.js';

/** Runs after the views. */
export function writableSection(model: Model): Section {
  const undo = sqlFile('writable/no-longer-writable', {
    readers: literal(grantees(model, 'reader')),
  });
  const tables = model.tables.filter(({ writable }) => writable);
  if (tables.length === 0) {
    const sql = model.tables.length > 0 ? undo : '';
    return { title: 'Views that are no longer writable', sql, objects: [] };
  }
  const lockIndexes = model.tables.some(({ indexed }) => indexed)
    ? hang(`\n${sqlFile('writable/lock-indexes')}`, 2)
    : '';
  const calls = tables.map((table) => {
    const names = [table.view, table.table].map((name) => catalogName(table.schema, name));
    return `call i18n_internal.install_writable(${names.map(literal).join(', ')});`;
  });
  return {
    title: 'Writable views',
    sql: paragraphs([
      sqlFile('writable/write-plan'),
      sqlFile('writable/write-through', { lockIndexes }),
      sqlFile('writable/install-writable'),
      calls.join('\n'),
      undo,
    ]),
    objects: [
      ...routines('reader', [
        'write_plan(regclass, text, anyelement, anyelement)',
        'store_written_texts(jsonb, text[], text[], jsonb, jsonb)',
      ]),
      ...routines('owner', ['write_through()']),
      internalObject('procedure', 'install_writable', 'owner', 'regclass, regclass'),
    ],
  };
}
