import type { JSX } from 'hono/jsx/jsx-runtime';
import { normalizeTag } from '../../../generator/language/tags.js';
import { catalogStatus, type LanguageStatus } from '../../catalog/workflow/status.js';
import { fillPlaceholders, N_, type Translator } from '../../client/translator.js';
import { writing } from '../../forms/automatic/sql.js';
import { mayTranslate, targetLanguages } from '../../forms/automatic/stored-translations.js';
import { languageName } from '../../forms/html-language.js';
import {
  createForm,
  FormError,
  loggedIn,
  stringField,
  submitButton,
  suggestInput,
  type Controller,
  type View,
} from '../../forms/index.js';
import { param } from '../../forms/request.js';
import { link } from '../links.js';
import { loginOf } from '../login/logins.js';
import { STATE_LABELS } from '../strings/filter.js';
import { languageLabel } from './parts.js';

const addForm = createForm({
  id: 'add-language',
  fields: {
    tag: stringField({
      label: N_('Language tag'),
      help: N_('For example: it, pt_BR, sr@latin'),
      required: true,
      widget: suggestInput('/language-suggestions', { autocapitalize: 'none' }),
    }),
  },
  buttons: [submitButton({ label: N_('Add language') })],
});

function Progress({ status, t }: { status: LanguageStatus; t: Translator }): JSX.Element {
  const { lang, total, translated, inherited, percent } = status;
  const number = new Intl.NumberFormat(t.lang);
  const name = languageName(lang, t.lang);
  const done = t.ngettext('{done} of {total} string', '{done} of {total} strings', total);
  const counts = { done: number.format(translated), total: number.format(total) };
  return (
    <li class="card language">
      <h2>
        <a href={link('strings', { lang })}>{name}</a> <code>{lang}</code>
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
            <a class={`badge badge-${state}`} href={link('strings', { lang, state })}>
              {t.__(STATE_LABELS[state])}: {number.format(status[state])}
            </a>
          ))}
      </p>
    </li>
  );
}

export const languagesView: View = {
  id: 'index',
  select: loggedIn,
  async render(request) {
    const { translator: t } = request;
    const { pool } = loginOf(request);
    const statuses = await catalogStatus(pool);
    const others = (await targetLanguages(pool)).filter((tag) =>
      statuses.every(({ lang }) => lang !== tag),
    );
    return {
      title: N_('Languages'),
      body: (
        <>
          {statuses.length + others.length === 0 && (
            <p class="card empty">{t._('There is no language yet.')}</p>
          )}
          <ul class="cards">
            {statuses.map((status) => (
              <Progress status={status} t={t} />
            ))}
          </ul>
          {others.length > 0 && (
            <p class="others">
              {t._('Also with translations:')}
              {others.map((lang) => (
                <a href={link('strings', { lang })}>{languageLabel(lang, t)}</a>
              ))}
            </p>
          )}
          {(request.failure || (await mayTranslate(pool))) && (
            <section class="card narrow">
              <h2>{t._('Add a language')}</h2>
              {await addForm.render(request)}
            </section>
          )}
        </>
      ),
    };
  },
};

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
/** The two-letter codes, but for those that another has replaced. */
const CODES = LETTERS.flatMap((first) => LETTERS.map((second) => first + second)).filter(
  (code) => Intl.getCanonicalLocales(code)[0] === code,
);

export const languageSuggestions: View = {
  id: 'language-suggestions',
  select: loggedIn,
  render(request) {
    const typed = param(request, 'q').toLowerCase();
    const named = CODES.map((value) => ({
      value,
      label: languageName(value, request.translator.lang),
    }));
    return request.context.json(
      named.filter(
        ({ value, label }) => label !== value && `${value} ${label}`.toLowerCase().includes(typed),
      ),
    );
  },
};

export const addLanguageController: Controller = {
  id: 'index',
  select: loggedIn,
  async run(request) {
    const refuse = (tag: string): FormError =>
      new FormError(N_('Please correct the marked fields.'), { fields: { tag } });
    const lang = normalizeTag((await addForm.read(request)).values.tag);
    if (!lang) throw refuse(N_('This is not a language tag.'));
    await writing(loginOf(request).pool, async (client) => {
      const { rows } = await client.query('select i18n.source_language() as source');
      if (rows[0].source === lang) throw refuse(N_('This is the source language.'));
      await client.query(
        'insert into i18n.i18n_languages (lang) values ($1) on conflict do nothing',
        [lang],
      );
    });
    return {
      redirect: '/',
      message: (t) =>
        fillPlaceholders(t._('Added {language}.'), { language: languageLabel(lang, t) }),
    };
  },
};
