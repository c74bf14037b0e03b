import type { JSX } from 'hono/jsx/jsx-runtime';
import { N_ } from '../../client/translator.js';
import { needsReview, type Stored } from '../../forms/automatic/stored-translations.js';
import type { Fields } from '../../forms/form.js';
import { htmlLanguage } from '../../forms/html-language.js';
import {
  booleanField,
  createForm,
  message,
  stringField,
  textArea,
  type Form,
  type FormRequest,
} from '../../forms/index.js';
import { textParams } from '../../forms/request.js';
import { link } from '../links.js';
import type { Entry } from '../strings/entries.js';
import { hasForms, reviewName, textNames, type Sheet } from '../strings/sheet.js';
import { CODE } from './marked-text.js';
import { shortened } from './parts.js';
import { EntryRow } from './strings-entry.js';

export interface SheetOptions {
  readOnly?: boolean;
  /** The id of the entry that gets the cursor. */
  focus?: string;
  /** Whether a page follows, to which saving the last entry moves on. */
  hasNext?: boolean;
  /** The entries in a second language, in their order. */
  beside?: (Stored & { lang: string })[];
}

const MOST_ROWS = 10;

function entryFields(entry: Entry, sheet: Sheet, { readOnly, focus }: SheetOptions): Fields {
  const { orig, forms } = entry;
  const lines = Math.max(...[orig, ...forms].map((text) => text.split('\n').length));
  const texts = textNames(entry, sheet).map((name, form) => {
    const field = stringField({
      label: !hasForms(entry, sheet)
        ? message(N_('Translation of “{source}”'), { source: shortened(orig, 80) })
        : message(N_('For {numbers}'), { numbers: sheet.pluralExamples[form] ?? '' }),
      initial: forms[form],
      widget: textArea({ rows: Math.min(MOST_ROWS, Math.max(lines, Math.ceil(orig.length / 70))) }),
      attributes: {
        ...htmlLanguage(sheet.lang),
        readonly: readOnly,
        autofocus: form === 0 && entry.id === focus,
        'data-multiline': lines > 1 ? '' : undefined,
      },
    });
    return [name, field];
  });
  const review = booleanField({ label: N_('Save as fuzzy') });
  return Object.fromEntries(readOnly ? texts : [...texts, [reviewName(entry), review]]);
}

/** What the script has to say, and where it says how the saving goes. */
function SavingBar({ request: { translator: t } }: { request: FormRequest }): JSX.Element {
  return (
    <div
      id="saving"
      class="saving"
      data-edited={t._('Not saved yet')}
      data-restored={t._('Not saved yet: you typed this earlier')}
      data-saving={t._('Saving…')}
      data-saved={t._('Saved')}
      data-waiting={t._('Not saved yet, trying again')}
      data-refused={t._('Not saved')}
      data-offline={t._('The editor cannot be reached.')}
      data-expired={t._('Your login has expired.')}
      hidden
    >
      <span role="status" />
      <a target="_blank" hidden>
        {t._('Log in, in a new tab')}
      </a>
      <button type="button" class="link" hidden>
        {t._('Go to the string')}
      </button>
    </div>
  );
}

/** One form for the whole page, so that saving one string loses nothing typed for another. */
export function sheetForm(sheet: Sheet, request: FormRequest, options: SheetOptions = {}): Form {
  const { translator: t, user, params } = request;
  return createForm({
    id: 'strings',
    tracksChanges: true,
    fields: Object.assign({}, ...sheet.entries.map((entry) => entryFields(entry, sheet, options))),
    scripts: options.readOnly ? [] : ['_editor/strings.js'],
    attributes: {
      'data-base': link(request, ''),
      'data-user': user?.name,
      'data-code': CODE.source,
      // A browser that refills the inputs after a reload would put texts beside other sources.
      autocomplete: 'off',
    },
    buttons: [],
    renderer: {
      fields(fields) {
        const parts = new Map(fields.map((field) => [field.name, field]));
        return (
          <>
            <input type="hidden" name="lang" value={sheet.lang} />
            {options.hasNext && <input type="hidden" name="more" value="yes" />}
            {textParams(params, 'anyway').map((waiver) => (
              <input type="hidden" name="anyway" value={waiver} />
            ))}
            <ol class="card entries">
              {sheet.entries.map((entry, index) => (
                <EntryRow {...{ entry, sheet, request, parts }} beside={options.beside?.[index]} />
              ))}
            </ol>
            {!options.readOnly && [
              <textarea
                id="ahead"
                rows={1}
                aria-label={t._('The next string is loading. Type on.')}
                placeholder={t._('The next string is loading. Type on.')}
                hidden
              />,
              <p id="end" class="hint" tabindex={-1} hidden>
                {t._('That was the last string of this list.')}
              </p>,
              <p class="buttons" id="approve-page" hidden={!sheet.entries.some(needsReview)}>
                <button type="submit" class="button" name="save" value="page">
                  {t._('Approve all on this page')}
                </button>
              </p>,
              <SavingBar request={request} />,
            ]}
          </>
        );
      },
    },
  });
}
