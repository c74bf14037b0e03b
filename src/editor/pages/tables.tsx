import { ident } from '../../../generator/index.js';
import { N_, type Translator } from '../../client/translator.js';
import { describeTable, type Column, type Table } from '../../forms/automatic/describe-table.js';
import { asText, keyAsTexts } from '../../forms/automatic/rows.js';
import { Parameters, rowsOf, type Queryable } from '../../forms/automatic/sql.js';
import {
  createForm,
  FormError,
  hiddenInput,
  loggedIn,
  stringField,
  submitButton,
  textInput,
  type Form,
  type FormRequest,
  type View,
} from '../../forms/index.js';
import { param, textParams } from '../../forms/request.js';
import { declaredTables, findTable } from '../declared-tables.js';
import { readSlice, seekRows, type Seek } from '../keyset.js';
import { link } from '../links.js';
import { searchIn, type Search } from '../search.js';
import { sessionOf } from '../session.js';
import { Pager, shortened } from './parts.js';

const MOST_COLUMNS = 5;
const LONGEST_CELL = 80;

export const tablesView: View = {
  id: 'tables',
  select: loggedIn,
  async render(request) {
    const { translator: t } = request;
    const tables = await declaredTables(request);
    if (tables.length === 0) {
      const body = (
        <p class="card empty">{t._('There is no translated table that your role may read.')}</p>
      );
      return { title: N_('Tables'), body };
    }
    const cards = tables.map((table) => (
      <li class="card">
        <h2>
          <a href={link(request, 'rows', { table: table.id })}>{table.label}</a>
        </h2>
        <p class="badges">
          {table.columns.map((column) => (
            <span class="badge">{column.label}</span>
          ))}
          {table.perRow && <span class="badge badge-shared">{t._('Translated row by row')}</span>}
        </p>
        <p class="links">
          <a href={link(request, 'rows', { table: table.id })}>{t._('Edit rows')}</a>
          <a href={link(request, 'strings', { table: table.id })}>{t._('Translate strings')}</a>
        </p>
      </li>
    ));
    return { title: N_('Tables'), body: <ul class="cards">{cards}</ul> };
  },
};

const searchForm = (request: FormRequest): Form =>
  createForm({
    id: 'search',
    method: 'get',
    action: link(request, 'rows'),
    attributes: { class: 'form search', role: 'search' },
    fields: {
      table: stringField({ widget: hiddenInput(), initial: (request) => param(request, 'table') }),
      q: stringField({
        label: N_('Search'),
        widget: textInput({ type: 'search' }),
        initial: (request) => param(request, 'q'),
      }),
    },
    buttons: [submitButton({ label: N_('Show'), attributes: { class: 'button' } })],
  });

/** The key and the translated columns, and others as long as there is room. */
function listedColumns({ key, columns }: Table): Column[] {
  const chosen = new Set([...key, ...columns.filter(({ declared }) => declared)]);
  const others = columns.filter(
    (column) => !chosen.has(column) && !column.references && column.type !== 'bytea',
  );
  return [...chosen, ...others.slice(0, Math.max(0, MOST_COLUMNS - chosen.size))];
}

function findRows(
  db: Queryable,
  table: Table,
  search: Search | undefined,
  seek: Seek<string[]>,
): Promise<{ key: string[]; cells: (string | null)[] }[]> {
  const parameters = new Parameters();
  const cells = listedColumns(table).map(
    (column) => `left(${asText(column)}, ${LONGEST_CELL + 1}) collate "default"`,
  );
  const searched = [...table.key, ...table.columns.filter(({ declared }) => declared)].map(
    ({ name }) => `source.${ident(name)}::text collate "default"`,
  );
  const found = search ? search(parameters)(`concat_ws(' ', ${searched})`) : 'true';
  return rowsOf(
    db,
    `select ${keyAsTexts(table)} as key, array[${cells}] as cells from ${table.sql} as source
    where ${found} and ${seekRows(table, seek, parameters)}`,
    parameters.values,
  );
}

function cellText({ type }: Column, text: string | null | undefined, t: Translator): string {
  if (text == null) return '';
  if (type === 'bool') return text === 'true' ? t._('Yes') : t._('No');
  return shortened(text, LONGEST_CELL);
}

function keyParam({ params }: FormRequest, name: string): string[] | undefined {
  return params.has(name) ? textParams(params, name) : undefined;
}

export const rowsView: View = {
  id: 'rows',
  select: loggedIn,
  async render(request) {
    const { translator: t } = request;
    const { db } = sessionOf(request);
    const declared = findTable(await declaredTables(request), param(request, 'table'));
    const table = await describeTable(db, declared.schema, declared.name, t.lang);
    if (table.key.length === 0) {
      throw new FormError(
        N_('This table has no key that your role may read, so its rows cannot be edited here.'),
      );
    }
    const query = { table: declared.id, q: param(request, 'q').trim() };
    const search = await searchIn(db, query.q);
    const { items, hasPrevious, hasNext } = await readSlice(
      { after: keyParam(request, 'after'), before: keyParam(request, 'before') },
      (seek) => findRows(db, table, search, seek),
    );
    const columns = listedColumns(table);
    const rows = items.map(({ key, cells }) => (
      <tr>
        {columns.map((column, index) => (
          <td>
            <bdi>{cellText(column, cells[index], t)}</bdi>
          </td>
        ))}
        <td>
          <a href={link(request, 'row', { table: declared.id, key })}>{t._('Open')}</a>
        </td>
      </tr>
    ));
    return {
      title: () => declared.label,
      body: (
        <>
          <div class="toolbar">
            {await searchForm(request).render(request)}
            {table.columns.some(({ mayInsert }) => mayInsert) && (
              <a class="button button-primary" href={link(request, 'row', { table: declared.id })}>
                {t._('Add a row')}
              </a>
            )}
          </div>
          {rows.length === 0 ? (
            <p class="card empty">{t._('No row matches.')}</p>
          ) : (
            <div class="card rows">
              <table>
                <thead>
                  <tr>
                    {columns.map(({ name, label }) => (
                      <th scope="col">{label ?? name}</th>
                    ))}
                    <td />
                  </tr>
                </thead>
                <tbody>{rows}</tbody>
              </table>
            </div>
          )}
          <Pager
            t={t}
            previous={hasPrevious && link(request, 'rows', { ...query, before: items[0]?.key })}
            next={hasNext && link(request, 'rows', { ...query, after: items.at(-1)?.key })}
          />
        </>
      ),
    };
  },
};
