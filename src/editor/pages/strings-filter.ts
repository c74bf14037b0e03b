import { normalizeTag } from '../../../generator/language/tags.js';
import { N_ } from '../../client/translator.js';
import { containing, rowsOf } from '../../forms/automatic/sql.js';
import {
  choiceField,
  createForm,
  FormError,
  loggedIn,
  stringField,
  submitButton,
  suggestInput,
  textInput,
  verbatim,
  type Form,
  type FormRequest,
  type View,
} from '../../forms/index.js';
import { param } from '../../forms/request.js';
import type { DeclaredTable } from '../declared-tables.js';
import { link } from '../links.js';
import { remembered } from '../remembered.js';
import { sessionOf } from '../session.js';
import { STATE_FILTERS, STATE_LABELS, type Filter } from '../strings/filter.js';
import { languageChoices } from './parts.js';

const ALL = { value: '', label: N_('All') };

export function filterOf(request: FormRequest, defaultLanguage = ''): Filter {
  const lang = normalizeTag(param(request, 'lang') || defaultLanguage);
  if (!lang) throw new FormError(N_('This is not a language tag.'), { status: 404 });
  return {
    lang,
    state: STATE_FILTERS.find((state) => state === param(request, 'state')) ?? '',
    table: param(request, 'table'),
    context: param(request, 'context'),
    q: param(request, 'q').trim(),
  };
}

/** The language to show beside the source, or the empty string. */
export function besideOf(request: FormRequest): string {
  const chosen = request.params.has('beside')
    ? param(request, 'beside')
    : remembered(request.context, 'beside');
  return normalizeTag(chosen ?? '') ?? '';
}

export function filterForm(
  request: FormRequest,
  filter: Filter,
  languages: readonly string[],
  tables: readonly DeclaredTable[],
): Form {
  return createForm({
    id: 'filter',
    method: 'get',
    action: link(request, 'strings'),
    attributes: { class: 'form filters', role: 'search' },
    fields: {
      lang: choiceField({
        label: N_('Language'),
        required: true,
        initial: filter.lang,
        choices: languageChoices([...new Set([...languages, filter.lang])]),
      }),
      beside: choiceField({
        label: N_('Beside the source'),
        initial: besideOf,
        choices: [{ value: '', label: N_('Nothing') }, ...languageChoices(languages)],
      }),
      state: choiceField({
        label: N_('State'),
        initial: filter.state,
        choices: [ALL, ...STATE_FILTERS.map((value) => ({ value, label: STATE_LABELS[value] }))],
      }),
      table: choiceField({
        label: N_('Table'),
        initial: filter.table,
        choices: [
          ALL,
          ...tables.map((table) => ({ value: table.id, label: verbatim(table.label) })),
        ],
      }),
      context: stringField({
        label: N_('Context'),
        initial: filter.context,
        widget: suggestInput(link(request, 'context-suggestions')),
      }),
      q: stringField({
        label: N_('Search'),
        initial: filter.q,
        widget: textInput({ type: 'search' }),
      }),
    },
    buttons: [submitButton({ label: N_('Show'), attributes: { class: 'button' } })],
  });
}

export const contextSuggestions: View = {
  id: 'context-suggestions',
  select: loggedIn,
  async render(request) {
    const contexts = await rowsOf(
      sessionOf(request).db,
      `select context as value from (
        select context from i18n.i18n_keys where context <> ''
        union select context from i18n.v_declared_columns where context <> '') as known
      where context ilike $1 order by context limit 20`,
      [containing(param(request, 'q'))],
    );
    return request.context.json(contexts);
  },
};
