import type { Model, TableModel } from '../config/model.js';
import type { Section } from '../sections/section.js';
import { hooksSection, storeToolsSection, upkeepSection } from './indexed-support.js';
import { storedTexts, storeSection } from './indexed.js';
import { keySection } from './keys.js';
import { orderSection } from './order.js';
import { followRowsSection, rowTextsSection } from './per-row.js';
import { storeOf } from './store.js';
import { joinedTexts, viewSection } from './translated-view.js';
import { writableSection } from './writable.js';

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
