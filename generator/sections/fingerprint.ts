import type { Section } from './section.js';

/** Runs after all other sections, which it is given. */
export function fingerprintSections(sections: readonly Section[]): Section[] {
  return sections.slice(0, 0);
}
