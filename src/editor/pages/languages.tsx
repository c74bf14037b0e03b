import type { JSX } from 'hono/jsx/jsx-runtime';
import { catalogStatus, type LanguageStatus } from '../../catalog/workflow/status.js';
import { fillPlaceholders, N_ } from '../../client/translator.js';
import { mayWrite, targetLanguages, translatable } from '../../forms/automatic/installation.js';
import { languageName } from '../../forms/html-language.js';
import { loggedIn, type FormRequest, type View } from '../../forms/index.js';
import { link } from '../links.js';
import { sessionOf } from '../session.js';
import { STATE_LABELS } from '../strings/filter.js';
import { addLanguageForm, emptyLanguages } from './add-language.js';
import { Action, languageLabel } from './parts.js';

interface ProgressProps {
  status: LanguageStatus;
  request: FormRequest;
  removable: boolean;
}

function Progress({ status, request, removable }: ProgressProps): JSX.Element {
  const { translator: t } = request;
  const { lang, total, translated, inherited, percent } = status;
  const number = new Intl.NumberFormat(t.lang);
  const name = languageName(lang, t.lang);
  const done = t.ngettext('{done} of {total} string', '{done} of {total} strings', total);
  const counts = { done: number.format(translated), total: number.format(total) };
  return (
    <li class="card language">
      <h2>
        <a href={link(request, 'strings', { lang })}>{name}</a> <code>{lang}</code>
      </h2>
      <strong>{(Math.floor(percent) / 100).toLocaleString(t.lang, { style: 'percent' })}</strong>
      <progress max="100" value={percent} aria-label={name} />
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
    const statuses = await catalogStatus(db);
    const others = (await targetLanguages(db)).filter((tag) =>
      statuses.every(({ lang }) => lang !== tag),
    );
    const mayAdd = await mayWrite(db, 'i18n_languages');
    const removable = mayAdd ? await translatable(db, await emptyLanguages(db)) : [];
    return {
      title: N_('Languages'),
      body: (
        <>
          {statuses.length + others.length === 0 && (
            <p class="card empty">{t._('There is no language yet.')}</p>
          )}
          <ul class="cards">
            {statuses.map((status) => (
              <Progress
                status={status}
                request={request}
                removable={removable.includes(status.lang)}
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
