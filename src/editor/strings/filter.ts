import { N_ } from '../../client/translator.js';
import type { State } from '../../forms/automatic/stored-translations.js';

export const STATE_FILTERS = ['missing', 'fuzzy', 'stale', 'translated'] as const;

/** Which strings a list shows. An empty member lets all through. */
export interface Filter {
  lang: string;
  state: (typeof STATE_FILTERS)[number] | '';
  /** A declared table's id. */
  table: string;
  context: string;
  /** Part of the source or of the translation. */
  q: string;
}

export const STATE_LABELS: Record<State, string> = {
  missing: N_('Missing'),
  fuzzy: N_('Fuzzy'),
  stale: N_('Stale'),
  shared: N_('From the catalog'),
  translated: N_('Translated'),
};
