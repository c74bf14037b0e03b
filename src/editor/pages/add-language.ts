import { fillPlaceholders, N_ } from '../../client/translator.js';
import { targetLanguages } from '../../forms/automatic/installation.js';
import { rowsOf, writing, type Queryable } from '../../forms/automatic/sql.js';
import { CORRECT_FIELDS } from '../../forms/form.js';
import { languageName } from '../../forms/html-language.js';
import {
  createForm,
  FormError,
  loggedIn,
  stringField,
  submitButton,
  suggestInput,
  type Controller,
  type Field,
  type Form,
  type FormRequest,
  type Text,
  type View,
} from '../../forms/index.js';
import { param } from '../../forms/request.js';
import { pickLanguage, searchLanguages } from '../language-picker.js';
import { link } from '../links.js';
import { sessionOf } from '../session.js';
import { languageLabel } from './parts.js';

export function addLanguageForm(request: FormRequest): Form<{ tag: Field<string> }> {
  return createForm({
    id: 'add-language',
    fields: {
      tag: stringField({
        label: N_('Language'),
        help: N_('Its name, such as Spanish, or its tag, such as pt_BR or sr@latin.'),
        required: true,
        widget: suggestInput(link(request, 'language-suggestions'), { autocapitalize: 'none' }),
      }),
    },
    buttons: [submitButton({ label: N_('Add language') })],
  });
}

export const languageSuggestions: View = {
  id: 'language-suggestions',
  select: loggedIn,
  render(request) {
    const { lang } = request.translator;
    const found = searchLanguages(param(request, 'q'), lang);
    return request.context.json(
      found.map((value) => ({ value, label: languageName(value, lang) })),
    );
  },
};

const about =
  (text: string, lang: string): Text =>
  (t) =>
    fillPlaceholders(t.__(text), { language: languageLabel(lang, t) });

export const addLanguageController: Controller = {
  id: 'index',
  select: loggedIn,
  async run(request) {
    const refuse = (tag: Text): FormError => new FormError(CORRECT_FIELDS, { fields: { tag } });
    const { tag: typed } = (await addLanguageForm(request).read(request)).values;
    const lang = pickLanguage(typed, request.translator.lang);
    if (!lang) throw refuse(N_('This is neither the name of a language nor a tag.'));
    const added = await writing(sessionOf(request), async (client) => {
      const { rows } = await client.query('select i18n.source_language() as source');
      if (rows[0].source === lang) throw refuse(N_('This is the source language.'));
      const insert = 'insert into i18n.i18n_languages (lang) values ($1) on conflict do nothing';
      return (await client.query(insert, [lang])).rowCount;
    });
    const outcome = added ? N_('Added {language}.') : N_('{language} is there already.');
    return { redirect: link(request, ''), message: about(outcome, lang) };
  },
};

/** The languages that were added here, and have no text, not even a fuzzy one. */
export async function emptyLanguages(db: Queryable): Promise<string[]> {
  const rows = await rowsOf<{ lang: string }>(
    db,
    `select lang from i18n.i18n_languages as added
    where lang <> all (i18n.stored_languages()) and (
      select true from i18n.i18n_translations as own
      where own.lang = added.lang and own.trans <> '' order by own.lang limit 1) is null`,
  );
  return rows.map(({ lang }) => lang);
}

export const removeLanguageController: Controller = {
  id: 'remove-language',
  select: loggedIn,
  async run(request) {
    const lang = param(request, 'lang');
    await writing(sessionOf(request), async (client) => {
      const refuse = (text: string): FormError => new FormError(about(text, lang), { status: 409 });
      if (!(await emptyLanguages(client)).includes(lang)) {
        throw refuse(N_('{language} has translations, or was not added here, so it stays.'));
      }
      await client.query('delete from i18n.i18n_languages where lang = $1', [lang]);
      if ((await targetLanguages(client)).includes(lang)) {
        throw refuse(N_('{language} stays, because the config names it or a role has chosen it.'));
      }
    });
    return { redirect: link(request, ''), message: about(N_('Removed {language}.'), lang) };
  },
};
