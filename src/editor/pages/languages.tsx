import type { JSX } from 'hono/jsx/jsx-runtime';
import {
  catalogStatus,
  unreportedLanguages,
  type LanguageStatus,
} from '../../catalog/workflow/status.js';
import { fillPlaceholders, N_ } from '../../client/translator.js';
import { mayWrite, targetLanguages, translatable } from '../../forms/automatic/installation.js';
import type { Queryable } from '../../forms/automatic/sql.js';
import { languageName } from '../../forms/html-language.js';
import { loggedIn, type FormRequest, type View } from '../../forms/index.js';
import { link } from '../links.js';
import { sessionOf } from '../session.js';
import { STATE_LABELS } from '../strings/filter.js';
import { addLanguageForm, emptyLanguages } from './add-language.js';
import { Action, languageLabel } from './parts.js';

/** Counting joins every translation with its key. Above this many, the page does not wait for that. */
const MOST_COUNTED_AT_ONCE = 100_000;

async function isLarge(db: Queryable): Promise<boolean> {
  const { rows } = await db.query(
    `select sum(greatest(reltuples, 0)) > $1 as large from pg_class
    where oid in ('i18n.i18n_keys'::regclass, 'i18n.i18n_translations'::regclass)`,
    [MOST_COUNTED_AT_ONCE],
  );
  return rows[0].large;
}

function Progress({
  status,
  request,
}: {
  status: LanguageStatus;
  request: FormRequest;
}): JSX.Element {
  const { translator: t } = request;
  const { lang, total, translated, inherited, percent } = status;
  const number = new Intl.NumberFormat(t.lang);
  const done = t.ngettext('{done} of {total} string', '{done} of {total} strings', total);
  const counts = { done: number.format(translated), total: number.format(total) };
  return (
    <>
      <strong>{(Math.floor(percent) / 100).toLocaleString(t.lang, { style: 'percent' })}</strong>
      <progress max="100" value={percent} aria-label={languageName(lang, t.lang)} />
      <p>
        {fillPlaceholders(done, counts)}
        {inherited > 0 &&
          fillPlaceholders(t._(', and {n} from the parent language'), {
            n: number.format(inherited),
          })}
      </p>
      <p class="badges">
        {(['missing', 'fuzzy', 'stale'] as const)
          .filter((state) => status[state] > 0)
          .map((state) => (
            <a class={`badge badge-${state}`} href={link(request, 'strings', { lang, state })}>
              {t.__(STATE_LABELS[state])}: {number.format(status[state])}
            </a>
          ))}
      </p>
    </>
  );
}

interface CardProps {
  lang: string;
  /** Undefined until it is counted. */
  status: LanguageStatus | undefined;
  request: FormRequest;
  removable: boolean;
}

function LanguageCard({ lang, status, request, removable }: CardProps): JSX.Element {
  const { translator: t } = request;
  return (
    <li class="card language" id={`language-${lang}`}>
      <h2>
        <a href={link(request, 'strings', { lang })}>{languageName(lang, t.lang)}</a>{' '}
        <code>{lang}</code>
      </h2>
      <div class="counts">
        {status ? (
          <Progress status={status} request={request} />
        ) : (
          <p>
            <a
              class="count"
              href={link(request, '', { counted: 'yes' })}
              data-busy={t._('Counting…')}
            >
              {t._('Count the strings')}
            </a>
          </p>
        )}
      </div>
      {removable && (
        <Action request={request} id="remove-language" values={{ lang }} label={t._('Remove')} />
      )}
    </li>
  );
}

export const languagesView: View = {
  id: 'index',
  select: loggedIn,
  async render(request) {
    const { translator: t } = request;
    const { db } = sessionOf(request);
    const later = !request.params.has('counted') && (await isLarge(db));
    if (later) request.scripts.add('_editor/counts.js');
    const statuses = later ? [] : await catalogStatus(db);
    const others = await unreportedLanguages(db);
    const reported = (await targetLanguages(db)).filter((lang) => !others.includes(lang));
    const mayAdd = await mayWrite(db, 'i18n_languages');
    const removable = mayAdd ? await translatable(db, await emptyLanguages(db)) : [];
    return {
      title: N_('Languages'),
      body: (
        <>
          {reported.length + others.length === 0 && (
            <p class="card empty">{t._('There is no language yet.')}</p>
          )}
          <ul class="cards">
            {reported.map((lang) => (
              <LanguageCard
                lang={lang}
                status={statuses.find((status) => status.lang === lang)}
                request={request}
                removable={removable.includes(lang)}
              />
            ))}
          </ul>
          {others.length > 0 && (
            <p class="others">
              {t._('Also with translations:')}
              {others.map((lang) => (
                <a href={link(request, 'strings', { lang })}>{languageLabel(lang, t)}</a>
              ))}
            </p>
          )}
          {(request.failure || mayAdd) && (
            <section class="card narrow">
              <h2>{t._('Add a language')}</h2>
              {await addLanguageForm(request).render(request)}
            </section>
          )}
        </>
      ),
    };
  },
};
