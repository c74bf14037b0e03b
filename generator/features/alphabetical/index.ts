// Needs the part keys.
import { part, sqlFiles, type Section } from '../feature.js';

export function alphabeticalPart(): Section {
  return part('alphabetical', [sqlFiles('alphabetical', ['collation', 'filter', 'alphabetical'])]);
}
