import type pg from 'pg';
import { MAY_NOT_WRITE } from '../../forms/automatic/database-errors.js';
import { mayTranslate } from '../../forms/automatic/installation.js';
import { writing, type Queryable } from '../../forms/automatic/sql.js';
import {
  and,
  FormError,
  hasParams,
  loggedIn,
  message,
  type Controller,
  type FormRequest,
} from '../../forms/index.js';
import { param } from '../../forms/request.js';
import { cursorOf } from '../keyset.js';
import { link, type Query } from '../links.js';
import { sessionOf } from '../session.js';
import { readEntries, type Entry } from '../strings/entries.js';
import { cursorAt } from '../strings/refs.js';
import { saveEntries } from '../strings/save-entries.js';
import { readSheet } from '../strings/sheet.js';
import { suggestionsFor } from '../strings/suggestions.js';
import { MarkedText } from './marked-text.js';
import { shortened } from './parts.js';
import { filterOf } from './strings-filter.js';
import { sheetForm } from './strings-form.js';
import { postedSlice } from './strings.js';

const select = and(loggedIn, hasParams('entry', 'lang'));

async function savePosted(
  client: pg.ClientBase,
  request: FormRequest,
): Promise<{ entries: Entry[]; saved: number }> {
  const { lang } = filterOf(request);
  if (!(await mayTranslate(client, lang))) throw new FormError(MAY_NOT_WRITE, { status: 403 });
  return saveEntries(
    client,
    async () => {
      const sheet = await readSheet(client, lang, postedSlice(request).items);
      return { sheet, submission: await sheetForm(sheet, request).read(request) };
    },
    request,
  );
}

/** Where to go on from the entry whose button was pressed. */
function nextPlace(request: FormRequest, entries: Entry[]): Query {
  if (request.params.has('undo'))
    return { ...cursorOf(request), focus: param(request, 'undo').split('.')[0] };
  const [pressed] = (
    param(request, 'save') || String(request.params.getAll('anyway').at(-1))
  ).split('.');
  const index = entries.findIndex(({ id }) => id === pressed);
  const next = entries[index + 1];
  if (!next && request.params.has('more'))
    return { after: cursorAt(entries.at(-1)?.ref), focus: 'first' };
  return { ...cursorOf(request), focus: (next ?? entries[index])?.id };
}

/** Saves a whole page, for a browser without the script. */
export const stringsController: Controller = {
  id: 'strings',
  select,
  async run(request) {
    const { entries, saved: n } = await writing(sessionOf(request), (client) =>
      savePosted(client, request),
    );
    return {
      redirect: link(request, 'strings', { ...filterOf(request), ...nextPlace(request, entries) }),
      message:
        n === 0
          ? undefined
          : message((t) => t.ngettext('Saved {n} translation.', 'Saved {n} translations.', n), {
              n,
            }),
    };
  },
};

async function drawPosted(db: Queryable, request: FormRequest): Promise<string> {
  const sheet = await readSheet(db, filterOf(request).lang, postedSlice(request).items);
  return String(await (<>{await sheetForm(sheet, request).render(request)}</>).toString());
}

/** Saves one string for the page's script, and answers with the string as it is now. */
export const backgroundController: Controller = {
  id: 'string',
  select,
  async run(request) {
    const { context, params } = request;
    const session = sessionOf(request);
    try {
      const answer = await writing(session, async (client) => {
        const saved = params.has('discard') ? 0 : (await savePosted(client, request)).saved;
        // Under the lock, or the page would vouch for a later text that the user has not seen.
        return {
          outcome: saved > 0 ? 'saved' : 'unchanged',
          html: await drawPosted(client, request),
        };
      });
      return context.json(answer);
    } catch (error) {
      if (!(error instanceof FormError) || error.fields.size === 0) throw error;
      request.failure = error;
      return context.json(
        { outcome: 'refused', html: await drawPosted(session.db, request) },
        error.status,
      );
    }
  },
};

/** A post, because a string's ref can be too long for a URL. */
export const similarController: Controller = {
  id: 'similar',
  select,
  async run(request) {
    const { translator: t, context } = request;
    const { db } = sessionOf(request);
    const { lang } = filterOf(request);
    const [entry] = await readEntries(db, lang, [param(request, 'entry')]);
    const items = (await suggestionsFor(db, entry as Entry)).map(({ orig, forms, similarity }) => (
      <li>
        <button type="button" class="link" data-forms={JSON.stringify(forms)}>
          <MarkedText text={shortened(forms[0] ?? '', 200)} lang={lang} />
        </button>
        <span class="aside">
          {similarity.toLocaleString(t.lang, { style: 'percent' })} ·{' '}
          <MarkedText text={shortened(orig, 200)} />
        </span>
      </li>
    ));
    return context.json({ html: String(await (<>{items}</>).toString()) });
  },
};
