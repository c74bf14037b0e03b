import { fillPlaceholders, N_ } from '../../client/translator.js';
import { mayTranslate, mayWrite, targetLanguages } from '../../forms/automatic/installation.js';
import { withStored } from '../../forms/automatic/stored-translations.js';
import { languageName } from '../../forms/html-language.js';
import { loggedIn, type FormRequest, type View } from '../../forms/index.js';
import { param, textParams } from '../../forms/request.js';
import { declaredTables } from '../declared-tables.js';
import { cursorOf, PAGE_SIZE, readSlice, type Slice } from '../keyset.js';
import { link } from '../links.js';
import { remember } from '../remembered.js';
import { sessionOf } from '../session.js';
import type { Entry } from '../strings/entries.js';
import { findStrings } from '../strings/find-strings.js';
import { cursorAt } from '../strings/refs.js';
import { readSheet } from '../strings/sheet.js';
import { Pager, usualLanguage } from './parts.js';
import { besideOf, filterForm, filterOf } from './strings-filter.js';
import { sheetForm } from './strings-form.js';

/** The page as the user had it, even if its strings no longer pass the filter. */
export function postedSlice(request: FormRequest): Slice<string> {
  const { after, before } = cursorOf(request);
  return {
    items: [...new Set(textParams(request.params, 'entry'))].slice(0, PAGE_SIZE),
    hasPrevious: (after ?? before) !== undefined,
    hasNext: request.params.has('more'),
  };
}

function focusOf(request: FormRequest, entries: Entry[]): string | undefined {
  const [faulty] = request.failure?.fields.keys() ?? [];
  if (request.failure) return faulty?.split('.')[1];
  return param(request, 'focus') === 'first' ? entries[0]?.id : param(request, 'focus');
}

async function whyReadOnly(request: FormRequest, lang: string): Promise<string | undefined> {
  const { db } = sessionOf(request);
  if (await mayTranslate(db, lang)) return undefined;
  return (await mayWrite(db, 'i18n_translations'))
    ? N_('Your role may read this language, but not change it.')
    : N_('Your role may read translations, but not change them.');
}

export const stringsView: View = {
  id: 'strings',
  select: loggedIn,
  async render(request) {
    const { translator: t, context, failure } = request;
    const { db } = sessionOf(request);
    const languages = await targetLanguages(db);
    const wanted = param(request, 'lang') || (await usualLanguage(request, languages));
    if (!wanted) return context.redirect(link(request, ''), 303);
    const [filter, beside] = [filterOf(request, wanted), besideOf(request)];
    remember(context, 'language', filter.lang);
    remember(context, 'beside', beside);
    const tables = await declaredTables(request);
    const { items, hasPrevious, hasNext } = failure
      ? postedSlice(request)
      : await readSlice(cursorOf(request), (seek) => findStrings(db, tables, filter, seek));
    const sheet = await readSheet(db, filter.lang, items);
    const readOnly = await whyReadOnly(request, filter.lang);
    const compared = languages.includes(beside) && beside !== filter.lang;
    const form = sheetForm(sheet, request, {
      readOnly: readOnly !== undefined,
      hasNext,
      focus: focusOf(request, sheet.entries),
      beside: compared
        ? await withStored(
            db,
            sheet.entries.map((entry) => ({ ...entry, lang: beside })),
          )
        : [],
    });
    request.styles.add('_editor/strings.css');
    return {
      title: () =>
        fillPlaceholders(t._('Strings in {language}'), {
          language: languageName(filter.lang, t.lang),
        }),
      body: (
        <>
          {await filterForm(request, filter, languages, tables).render(request)}
          {readOnly && <p class="notice">{t.__(readOnly)}</p>}
          {items.length > 0 ? (
            await form.render(request)
          ) : (
            <p class="card empty">{t._('No string matches.')}</p>
          )}
          <Pager
            t={t}
            previous={
              hasPrevious && link(request, 'strings', { ...filter, before: cursorAt(items[0]) })
            }
            next={hasNext && link(request, 'strings', { ...filter, after: cursorAt(items.at(-1)) })}
          />
          {items.length > 0 && !readOnly && (
            <p class="hint" id="keys" hidden>
              {t._(
                'Enter saves and moves on. Shift+Enter starts a new line. In a text of several lines, Ctrl+Enter saves. Escape drops what is not saved.',
              )}
            </p>
          )}
        </>
      ),
    };
  },
};
