import type { Section } from './section.js';

export function pluralSections(): Section[] {
  return [];
}
