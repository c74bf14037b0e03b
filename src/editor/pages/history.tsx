import type { JSX } from 'hono/jsx/jsx-runtime';
import { fillPlaceholders, N_ } from '../../client/translator.js';
import { targetLanguages, translatable } from '../../forms/automatic/installation.js';
import { writing } from '../../forms/automatic/sql.js';
import {
  and,
  choiceField,
  createForm,
  FormError,
  hasParams,
  loggedIn,
  message,
  submitButton,
  type Controller,
  type Form,
  type FormRequest,
  type View,
} from '../../forms/index.js';
import { param } from '../../forms/request.js';
import { findChanges, findEdits, type Change } from '../history/changes.js';
import { seesHistory } from '../../database/installed.js';
import type { Edit } from '../history/edits.js';
import { cursorOf, readSlice } from '../keyset.js';
import { link } from '../links.js';
import { sessionOf } from '../session.js';
import { Byline, ChangeTable } from './change-table.js';
import { Action, languageChoices, needing, Pager } from './parts.js';

const TITLE = N_('Recent changes');

function filterForm(request: FormRequest, languages: string[]): Form {
  return createForm({
    id: 'filter',
    method: 'get',
    action: link(request, 'history'),
    attributes: { class: 'form search', role: 'search' },
    fields: {
      lang: choiceField({
        label: N_('Language'),
        initial: param(request, 'lang'),
        choices: [{ value: '', label: N_('All') }, ...languageChoices(languages)],
      }),
    },
    buttons: [submitButton({ label: N_('Show'), attributes: { class: 'button' } })],
  });
}

function ChangeCard({
  change,
  request,
  allowed,
}: {
  change: Change;
  request: FormRequest;
  allowed: string[];
}): JSX.Element {
  const { translator: t } = request;
  const { id, size, languages, edits } = change;
  const texts = fillPlaceholders(t.ngettext('{n} text', '{n} texts', size), {
    n: size.toLocaleString(t.lang),
  });
  return (
    <li class="card change">
      <div class="toolbar">
        <h2>
          <Byline edit={edits[0] as Edit} t={t} /> ·{' '}
          <a href={link(request, 'history', { change: id })}>{texts}</a>
        </h2>
        {languages.every((lang) => allowed.includes(lang)) && (
          <Action request={request} id="revert" values={{ change: id }} label={t._('Revert')} />
        )}
      </div>
      <ChangeTable changes={edits} more={size - edits.length} t={t} />
    </li>
  );
}

export const historyView: View = {
  id: 'history',
  select: loggedIn,
  render: needing('history', TITLE, async (request) => {
    const { translator: t } = request;
    const { db } = sessionOf(request);
    if (!(await seesHistory(db))) {
      return {
        title: TITLE,
        body: <p class="notice">{t._('Only translators may see the history.')}</p>,
      };
    }
    const lang = param(request, 'lang');
    const { items, hasPrevious, hasNext } = await readSlice(cursorOf(request), (seek) =>
      findChanges(db, lang, seek),
    );
    const allowed = await translatable(db, [
      ...new Set(items.flatMap(({ languages }) => languages)),
    ]);
    return {
      title: TITLE,
      body: (
        <>
          <div class="toolbar">
            {await filterForm(request, await targetLanguages(db)).render(request)}
          </div>
          {items.length === 0 && <p class="card empty">{t._('No change is recorded.')}</p>}
          <ol class="plain">
            {items.map((change) => (
              <ChangeCard change={change} request={request} allowed={allowed} />
            ))}
          </ol>
          <Pager
            t={t}
            previous={hasPrevious && link(request, 'history', { lang, before: items[0]?.id })}
            next={hasNext && link(request, 'history', { lang, after: items.at(-1)?.id })}
          />
        </>
      ),
    };
  }),
};

export const changeView: View = {
  id: 'history',
  select: and(loggedIn, hasParams('change')),
  render: needing('history', TITLE, async (request) => {
    const { translator: t } = request;
    const change = param(request, 'change');
    const { items, hasPrevious, hasNext } = await readSlice(cursorOf(request), (seek) =>
      findEdits(sessionOf(request).db, change, seek),
    );
    const [first] = items;
    if (!first) throw new FormError(N_('There is no such change.'), { status: 404 });
    return {
      title: message(N_('Change {id}'), { id: change }),
      body: (
        <>
          <p class="lead">
            <Byline edit={first} t={t} />
          </p>
          <div class="card">
            <ChangeTable changes={items} t={t} />
          </div>
          <Pager
            t={t}
            previous={hasPrevious && link(request, 'history', { change, before: first.id })}
            next={hasNext && link(request, 'history', { change, after: items.at(-1)?.id })}
          />
        </>
      ),
    };
  }),
};

export const revertController: Controller = {
  id: 'revert',
  select: loggedIn,
  run: needing('history', TITLE, async (request) => {
    const { rows } = await writing(sessionOf(request), (client) =>
      client.query('select reverted::integer, spared::integer from i18n.revert($1)', [
        param(request, 'change'),
      ]),
    );
    const outcome =
      rows[0].spared > 0
        ? N_('Reverted: {reverted}. Left alone, because they were changed since: {spared}.')
        : N_('Reverted: {reverted}.');
    return { redirect: link(request, 'history'), message: message(outcome, rows[0]) };
  }),
};
