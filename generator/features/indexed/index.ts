// What all indexed tables share. But for the hooks, it is installed only while there is one.
import type { Model } from '../../config/model.js';
import { languageChain } from '../../language/chain.js';
import { routines, sqlFiles, type Section } from '../feature.js';
import { catalogName, literal, textArray } from '../../text/quote.js';
import { sqlFile } from '../../text/sql-file.js';
import { internal, internalObject } from '../../text/names.js';
import { refPrefix } from '../rows/index.js';
import type { Store } from './store.js';

export function hooksSection(): Section {
  return {
    title: 'Hooks for indexed tables',
    sql: sqlFile('indexed/hooks'),
    objects: ['indexes_here', 'follow_translations'].map((name) =>
      internalObject('function', name),
    ),
  };
}

export function storeToolsSection(): Section {
  return {
    title: 'Indexed tables: locks and tools',
    sql: sqlFiles('indexed', [
      'turns',
      'sees-all-rows',
      'analyze-if-grown',
      'refresh-partition',
      'install-store',
    ]),
    objects: [
      internalObject('table', 'index_epochs'),
      internalObject('table', 'index_writers'),
      internalObject('function', 'share_indexes'),
      internalObject('function', 'sees_all_rows', 'reader', 'regclass'),
      internalObject('function', 'analyze_if_grown', 'owner', 'regclass, regclass'),
      internalObject('function', 'wanted_query', 'owner', 'text, text'),
      internalObject('function', 'is_outdated', 'owner', 'text, text, text'),
      internalObject('procedure', 'refresh_partition', 'owner', 'text, text, text, regclass'),
      internalObject('procedure', 'install_store', 'owner', 'text, regclass'),
      internalObject('procedure', 'install_partition', 'owner', 'text, text, text, regclass'),
      ...routines('translator', ['lock_indexes()']),
    ],
  };
}

function retranslateRows({ name, table }: Store): string {
  return `perform ${internal(name)}_retranslate_row(row_ref)
from unnest(array[old_ref, nullif(new_ref, old_ref)]) as row_ref
where starts_with(row_ref, ${refPrefix(table)});`;
}

export function upkeepSection(stores: Store[], model: Model): Section {
  const partitions = stores.flatMap(({ table, name, partitions }) =>
    partitions.map((part) => {
      const relations = [table.view, table.table].map((name) => catalogName(table.schema, name));
      return `(${[...relations, name, part.name, part.lang].map(literal).join(', ')})`;
    }),
  );
  const chainLanguages = new Set(model.languages.flatMap((lang) => languageChain(lang, model)));
  return {
    title: 'Indexed tables: following the translations',
    sql: sqlFile('indexed/upkeep', {
      partitions: partitions.join(',\n'),
      chainLanguages: textArray([...chainLanguages]),
      retranslate: stores
        .map(({ name }) => `perform ${internal(name)}_retranslate(changed_lang, origs);`)
        .join('\n'),
      retranslateRows:
        stores
          .filter(({ table }) => table.perRow)
          .map(retranslateRows)
          .join('\n') || 'perform old_ref, new_ref;  -- No indexed table is perRow.',
    }),
    objects: [
      internalObject('view', 'partitions'),
      internalObject('function', 'retranslate', 'owner', 'text, text[]'),
      internalObject('function', 'retranslate_rows', 'owner', 'text, text'),
      internalObject('function', 'retranslate_all'),
      ...routines('owner', ['outdated_stores()']),
      ...routines('owner', ['refresh_indexed()'], 'procedure'),
    ],
  };
}
