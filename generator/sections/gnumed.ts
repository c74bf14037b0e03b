import type { Model } from '../config/model.js';
import type { Section } from './section.js';

export interface GnumedSections {
  /** Runs before the check that no name is taken. */
  beforeChecks: Section[];
  /** Runs once the core stands, before the views. */
  afterCore: Section[];
}

export function gnumedSections(model: Model): GnumedSections {
  return { beforeChecks: model.compat ? [] : [], afterCore: [] };
}
