import { part, sqlFiles, type Section } from '../feature.js';

export function wrappersPart(): Section {
  return part('wrappers', [sqlFiles('wrappers', ['public-wrappers'])]);
}
