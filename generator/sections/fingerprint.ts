import type { Section } from './section.js';

/** Runs once the locks are held, before anything changes. */
export function fingerprintStart(): Section[] {
  return [];
}

/** Runs after all other sections, which it is given. */
export function fingerprintSections(sections: readonly Section[]): Section[] {
  return sections.slice(0, 0);
}
