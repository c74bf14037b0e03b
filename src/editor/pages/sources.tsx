import type { JSX } from 'hono/jsx/jsx-runtime';
import { N_, type Translator } from '../../client/translator.js';
import { mayWrite } from '../../forms/automatic/installation.js';
import { Parameters, rowsOf, writing, type Queryable } from '../../forms/automatic/sql.js';
import { CSRF_PARAM } from '../../forms/form.js';
import {
  loggedIn,
  message,
  type Controller,
  type FormRequest,
  type View,
} from '../../forms/index.js';
import { textParams } from '../../forms/request.js';
import { cursorOf, readSlice, type Seek } from '../keyset.js';
import { link } from '../links.js';
import { sessionOf } from '../session.js';
import { needing, Pager, shortened } from './parts.js';

interface Group {
  context: string;
  plain: string;
  spellings: string[];
  groups: number;
}

interface Key {
  id: string;
  context: string;
  orig: string;
}

const TITLE = N_('Sources');
const MOST_GROUPS = 100;

const SIMILAR = `
  select context, plain, array_agg(orig order by orig collate "C") as spellings, count(*) over ()::integer as groups
  from i18n.v_similar_sources group by context, plain order by context, plain limit ${MOST_GROUPS}`;

/** Outer white space and combining marks, which are what such sources differ in. */
const UNSEEN = /(^[\s\p{Cf}\x85]+|(?<![\s\p{Cf}\x85])[\s\p{Cf}\x85]+$|\p{M}+)/u;

const codePoints = (text: string): string =>
  [...text]
    .map((character) =>
      character === ' '
        ? '␣'
        : `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`,
    )
    .join(' ');

function Spelling({ text }: { text: string }): JSX.Element {
  const shows = (piece: string, index: number): boolean =>
    index % 2 === 1 && (!/\p{M}/u.test(piece) || text !== text.normalize());
  return (
    <bdi class="marked">
      {text
        .split(UNSEEN)
        .map((piece, index) =>
          shows(piece, index) ? <span class="code">{codePoints(piece)}</span> : piece,
        )}
    </bdi>
  );
}

function Similar({ groups, request }: { groups: Group[]; request: FormRequest }): JSX.Element {
  const { translator: t } = request;
  return (
    <section class="card">
      <h2>{`${t._('Sources that look the same')}: ${(groups[0]?.groups ?? 0).toLocaleString(t.lang)}`}</h2>
      <p class="lead">
        {t._(
          'They differ only in outer white space or in Unicode form, and each needs its own translation. Correct the rows, so that one is left.',
        )}
      </p>
      <ul class="plain listing">
        {groups.map(({ context, plain, spellings }) => (
          <li>
            {spellings.map((text) => (
              <Spelling text={text} />
            ))}
            <Context context={context} t={t} />
            <a href={link(request, 'strings', { context, q: [...plain].slice(0, 100).join('') })}>
              {t._('Translate strings')}
            </a>
          </li>
        ))}
      </ul>
    </section>
  );
}

function Context({ context, t }: { context: string; t: Translator }): JSX.Element {
  return (
    <>
      {context && (
        <span class="badge">
          {t._('Context')}: <bdi>{context}</bdi>
        </span>
      )}
    </>
  );
}

function unusedKeys(db: Queryable, { from, backward, limit }: Seek<string>): Promise<Key[]> {
  const parameters = new Parameters();
  return rowsOf(
    db,
    `with unused as materialized (select * from i18n.v_unused_keys)
    select key_id::text as id, context, orig from unused
    ${from ? `where key_id ${backward ? '<' : '>'} ${parameters.add(from)}` : ''}
    order by key_id ${backward ? 'desc' : 'asc'} limit ${limit}`,
    parameters.values,
  );
}

export const sourcesView: View = {
  id: 'sources',
  select: loggedIn,
  render: needing('catalogs', TITLE, async (request) => {
    const { translator: t, csrfToken } = request;
    const { db } = sessionOf(request);
    const { items, hasPrevious, hasNext } = await readSlice(cursorOf(request), (seek) =>
      unusedKeys(db, seek),
    );
    const mayRetire = await mayWrite(db, 'i18n_keys');
    return {
      title: TITLE,
      body: (
        <>
          <Similar groups={await rowsOf<Group>(db, SIMILAR)} request={request} />
          <form id="retire" class="card form" method="post" action={link(request, 'retire')}>
            <h2>{t._('Unused keys')}</h2>
            <p class="lead">
              {items.length === 0
                ? t._('Every key is in use.')
                : t._(
                    'No row has these texts any more, but they still count as strings. Retiring a key keeps its translations. Leave out any that your code registers at run time.',
                  )}
            </p>
            <input type="hidden" name={CSRF_PARAM} value={csrfToken} />
            {items.map(({ id, context, orig }) => (
              <label class="choice">
                {mayRetire && <input type="checkbox" name="key" value={id} />}
                <bdi class="marked">{shortened(orig, 200)}</bdi>
                <Context context={context} t={t} />
              </label>
            ))}
            {mayRetire && items.length > 0 && (
              <p class="buttons">
                <button type="submit" class="button">
                  {t._('Retire the ticked keys')}
                </button>
              </p>
            )}
          </form>
          <Pager
            t={t}
            previous={hasPrevious && link(request, 'sources', { before: items[0]?.id })}
            next={hasNext && link(request, 'sources', { after: items.at(-1)?.id })}
          />
        </>
      ),
    };
  }),
};

export const retireController: Controller = {
  id: 'retire',
  select: loggedIn,
  run: needing('catalogs', TITLE, async (request) => {
    const { rows } = await writing(sessionOf(request), (client) =>
      client.query('select i18n.retire_keys($1)::integer as n', [
        textParams(request.params, 'key'),
      ]),
    );
    const [{ n }] = rows;
    return {
      redirect: link(request, 'sources'),
      message: message((t) => t.ngettext('Retired {n} key.', 'Retired {n} keys.', n), { n }),
    };
  }),
};
