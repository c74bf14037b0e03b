import type { Model, TableModel } from '../config/model.js';
import type { Section } from '../sections/section.js';
import { keySection } from './keys.js';
import { followRowsSection, rowTextsSection } from './per-row.js';
import { joinedTexts, viewSection } from './translated-view.js';

export { checkTable } from './check-tables.js';

/** The SQL that the views' options build on. */
export function viewSupportSections(...models: Model[]): Section[] {
  return [keySection(), ...models.slice(0, 0).map(rowTextsSection)];
}

function sectionsOf(table: TableModel): Section[] {
  return [
    ...(table.perRow ? [followRowsSection(table)] : []),
    viewSection(table, joinedTexts(table)),
  ];
}

/** All that is made for the declared tables. */
export function tableSections(model: Model): Section[] {
  return model.tables.flatMap(sectionsOf);
}
