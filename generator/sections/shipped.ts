import type { Section } from './section.js';

export function shippedSections(): Section[] {
  return [];
}
