import { fillPlaceholders, N_ } from '../../client/translator.js';
import {
  automaticForm,
  cancelButton,
  loggedIn,
  submitButton,
  type AutomaticForm,
  type Controller,
  type FormRequest,
  type View,
} from '../../forms/index.js';
import { param } from '../../forms/request.js';
import { declaredTables, findTable, type DeclaredTable } from '../declared-tables.js';
import { link } from '../links.js';
import { sessionOf } from '../session.js';

interface RowForm {
  table: DeclaredTable;
  key: string[] | undefined;
  form: AutomaticForm;
}

async function rowForm(request: FormRequest): Promise<RowForm> {
  const { db, author } = sessionOf(request);
  const table = findTable(await declaredTables(request), param(request, 'table'));
  const key = request.context.req.queries('key');
  const form = automaticForm({
    pool: db,
    author,
    schema: table.schema,
    table: table.name,
    key,
    attributes: { class: 'form row-form' },
    buttons: [submitButton(), cancelButton(link(request, 'rows', { table: table.id }))],
    suggestionsUrl: link(request, 'row-suggestions', { table: table.id }),
  });
  return { table, key, form };
}

export const rowView: View = {
  id: 'row',
  select: loggedIn,
  async render(request) {
    const { translator: t } = request;
    const { table, key, form } = await rowForm(request);
    const title = key ? t._('{table}: row {key}') : t._('{table}: new row');
    return {
      title: () => fillPlaceholders(title, { table: table.label, key: key?.join(', ') ?? '' }),
      body: (
        <>
          <p class="lead">
            <a href={link(request, 'rows', { table: table.id })}>{t._('All rows')}</a>
          </p>
          <div class="card medium">{await form.render(request)}</div>
        </>
      ),
    };
  },
};

export const rowSuggestions: View = {
  id: 'row-suggestions',
  select: loggedIn,
  render: async (request) => (await rowForm(request)).form.suggestions(request),
};

export const rowController: Controller = {
  id: 'row',
  select: loggedIn,
  async run(request) {
    const { table, form } = await rowForm(request);
    const { key, changed } = await form.submit(request);
    return {
      redirect: link(request, 'row', { table: table.id, key }),
      message: changed ? N_('The row is saved.') : N_('Nothing was changed.'),
    };
  },
};
