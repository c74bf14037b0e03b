import type { Model } from '../config/model.js';
import type { Section } from '../sections/section.js';
import { viewSection } from './translated-view.js';

export { checkTable } from './check-tables.js';

/** The fixed SQL that the views' options build on. */
export function viewSupportSections(): Section[] {
  return [];
}

/** All that is made for the declared tables. */
export function tableSections(model: Model): Section[] {
  return model.tables.map(viewSection);
}
