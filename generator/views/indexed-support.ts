// What all indexed tables share. It is installed only while there is one.
import type { Model } from '../config/model.js';
import { languageChain } from '../language/chain.js';
import { routines, sqlFiles, type Section } from '../sections/section.js';
import { catalogName, literal, textArray } from '../text/quote.js';
import { sqlFile } from '../text/sql-file.js';
import { internal, internalObject } from './names.js';
import type { Store } from './store.js';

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
      internalObject('function', 'take_turn'),
      internalObject('function', 'indexes_here'),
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
        .map(({ name }) => `perform ${internal(name)}_retranslate(langs, origs);`)
        .join('\n'),
    }),
    objects: [
      internalObject('view', 'partitions'),
      internalObject('function', 'after_translations_change'),
      ...routines('owner', ['outdated_stores()']),
      ...routines('owner', ['refresh_indexed()'], 'procedure'),
    ],
  };
}
