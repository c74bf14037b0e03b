import { fillPlaceholders } from '../../client/translator.js';
import { MAY_NOT_WRITE } from '../../forms/automatic/database-errors.js';
import { writing } from '../../forms/automatic/sql.js';
import {
  lockTranslations,
  mayTranslate,
  targetLanguages,
} from '../../forms/automatic/stored-translations.js';
import { languageName } from '../../forms/html-language.js';
import {
  and,
  FormError,
  hasParams,
  loggedIn,
  message,
  type Controller,
  type FormRequest,
  type Text,
  type View,
} from '../../forms/index.js';
import { param, textParams } from '../../forms/request.js';
import { declaredTables } from '../declared-tables.js';
import { PAGE_SIZE, readSlice, type Slice } from '../keyset.js';
import { link, type Query } from '../links.js';
import { loginOf } from '../login/logins.js';
import { placeholdersDiffer, type Entry } from '../strings/entries.js';
import { findStrings } from '../strings/find-strings.js';
import { saveEntries } from '../strings/save-entries.js';
import { readSheet } from '../strings/sheet.js';
import { Pager, shortened } from './parts.js';
import { filterForm, filterOf } from './strings-filter.js';
import { sheetForm } from './strings-form.js';

function cursorOf(request: FormRequest): { after?: string; before?: string } {
  return {
    after: param(request, 'after') || undefined,
    before: param(request, 'before') || undefined,
  };
}

/** The page as the user had it, even if its strings no longer pass the filter. */
function postedSlice(request: FormRequest): Slice<string> {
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

export const stringsView: View = {
  id: 'strings',
  select: loggedIn,
  async render(request) {
    const { translator: t, failure } = request;
    const { pool } = loginOf(request);
    const languages = await targetLanguages(pool);
    if (languages.length === 0 && !param(request, 'lang'))
      return request.context.redirect('/', 303);
    const filter = filterOf(request, languages[0]);
    const tables = await declaredTables(request);
    const { items, hasPrevious, hasNext } = failure
      ? postedSlice(request)
      : await readSlice(cursorOf(request), (seek) => findStrings(pool, tables, filter, seek));
    const sheet = await readSheet(pool, filter.lang, items);
    const readOnly = !(await mayTranslate(pool));
    const form = sheetForm(sheet, request, {
      readOnly,
      hasNext,
      focus: focusOf(request, sheet.entries),
    });
    return {
      title: () =>
        fillPlaceholders(t._('Strings in {language}'), {
          language: languageName(filter.lang, t.lang),
        }),
      body: (
        <>
          {await filterForm(filter, languages, tables).render(request)}
          {readOnly && (
            <p class="notice">{t._('Your role may read translations, but not change them.')}</p>
          )}
          {items.length > 0 ? (
            await form.render(request)
          ) : (
            <p class="card empty">{t._('No string matches.')}</p>
          )}
          <Pager
            t={t}
            previous={hasPrevious && link('strings', { ...filter, before: items[0] })}
            next={hasNext && link('strings', { ...filter, after: items.at(-1) })}
          />
          {items.length > 0 && !readOnly && (
            <p class="hint" id="keys" hidden>
              {t._(
                'Enter saves and moves on. Shift+Enter starts a new line. In a text of several lines, Ctrl+Enter saves.',
              )}
            </p>
          )}
        </>
      ),
    };
  },
};

/** Where to go on from the entry whose button was pressed. */
function nextPlace(request: FormRequest, entries: Entry[]): Query {
  const index = entries.findIndex(({ id }) => id === param(request, 'save'));
  const next = entries[index + 1];
  if (!next && request.params.has('more')) return { after: entries.at(-1)?.ref, focus: 'first' };
  return { ...cursorOf(request), focus: (next ?? entries[index])?.id };
}

function savedMessage(saved: Entry[]): Text {
  const n = saved.length;
  const suspect = saved.find(placeholdersDiffer);
  return message(
    (t) =>
      t.ngettext('Saved {n} translation.', 'Saved {n} translations.', n) +
      (suspect ? ` ${t._('Check the placeholders of “{source}”.')}` : ''),
    { n, source: shortened(suspect?.orig ?? '', 80) },
  );
}

export const stringsController: Controller = {
  id: 'strings',
  select: and(loggedIn, hasParams('entry', 'lang')),
  run(request) {
    const filter = filterOf(request);
    return writing(loginOf(request).pool, async (client) => {
      if (!(await mayTranslate(client))) throw new FormError(MAY_NOT_WRITE, { status: 403 });
      await lockTranslations(client);
      const sheet = await readSheet(client, filter.lang, postedSlice(request).items);
      const submission = await sheetForm(sheet, request).read(request);
      const saved = await saveEntries(client, sheet, submission, request);
      return {
        redirect: link('strings', { ...filter, ...nextPlace(request, sheet.entries) }),
        message: saved.length > 0 ? savedMessage(saved) : undefined,
      };
    });
  },
};
