import { N_ } from '../../client/translator.js';
import type { State } from '../../forms/automatic/stored-translations.js';
import type { Search } from '../search.js';

export const STATE_FILTERS = ['missing', 'fuzzy', 'stale', 'failing', 'translated'] as const;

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

/** A filter as the queries take it. They cannot run the checks. */
export interface Criteria extends Pick<Filter, 'lang' | 'context'> {
  state: Exclude<Filter['state'], 'failing'>;
  search: Search | undefined;
}

export const STATE_LABELS: Record<State | 'failing', string> = {
  missing: N_('Missing'),
  fuzzy: N_('Fuzzy'),
  stale: N_('Stale'),
  failing: N_('Fails a check'),
  shared: N_('From the catalog'),
  translated: N_('Translated'),
};
