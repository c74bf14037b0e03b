import type { Model, TableModel } from '../../config/model.js';
import type { Section } from '../feature.js';
import { hooksSection, storeToolsSection, upkeepSection } from '../indexed/index.js';
import { storedTexts, storeSection } from '../indexed/store-views.js';
import { keySection } from '../keys/index.js';
import { orderSection } from '../alphabetical/index.js';
import { followRowsSection, rowTextsSection } from '../rows/index.js';
import { storeOf } from '../indexed/store.js';
import { joinedTexts, viewSection } from './translated-view.js';
import { writableSection } from '../writable/index.js';

export { checkTable } from './check-tables.js';

/** The SQL that the views' options build on. */
export function viewSupportSections(model: Model): Section[] {
  return [keySection(), rowTextsSection(model), orderSection(model), hooksSection()];
}

function sectionsOf(table: TableModel, model: Model): Section[] {
  const perRow = table.perRow ? [followRowsSection(table)] : [];
  if (!table.indexed) return [...perRow, viewSection(table, joinedTexts(table))];
  const store = storeOf(table, model);
  return [...perRow, storeSection(store, model), viewSection(table, storedTexts(store))];
}

/** All that is made for the declared tables. */
export function tableSections(model: Model): Section[] {
  const tables = model.tables.flatMap((table) => sectionsOf(table, model));
  const stores = model.tables
    .filter(({ indexed }) => indexed)
    .map((table) => storeOf(table, model));
  if (stores.length === 0) return [...tables, writableSection(model)];
  return [storeToolsSection(), ...tables, upkeepSection(stores, model), writableSection(model)];
}
