import type { JSX } from 'hono/jsx/jsx-runtime';
import { N_ } from '../../client/translator.js';
import type { Fields } from '../../forms/form.js';
import { htmlLanguage } from '../../forms/html-language.js';
import {
  booleanField,
  createForm,
  message,
  stringField,
  textArea,
  type FieldParts,
  type Form,
  type FormRequest,
} from '../../forms/index.js';
import { Labelled } from '../../forms/renderers.js';
import { param } from '../../forms/request.js';
import { placeholdersDiffer, sourceDigest, type Entry } from '../strings/entries.js';
import { STATE_LABELS } from '../strings/filter.js';
import { partsOf } from '../strings/row-texts.js';
import { reviewName, sourceName, textNames, type Sheet } from '../strings/sheet.js';
import { shortened } from './parts.js';

export interface SheetOptions {
  readOnly?: boolean;
  /** The id of the entry that gets the cursor. */
  focus?: string;
  /** Whether a page follows, to which saving the last entry moves on. */
  hasNext?: boolean;
}

const MOST_ROWS = 10;
const MOST_LOCATIONS = 3;

function entryFields(entry: Entry, sheet: Sheet, { readOnly, focus }: SheetOptions): Fields {
  const { orig, plural, forms } = entry;
  const lines = Math.max(...[orig, ...forms].map((text) => text.split('\n').length));
  const texts = textNames(entry, sheet).map((name, form) => {
    const field = stringField({
      label:
        plural === null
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

interface EntryProps {
  entry: Entry;
  sheet: Sheet;
  request: FormRequest;
}

function SourceSide({ entry, sheet, request: { translator: t } }: EntryProps): JSX.Element {
  const { state, context, orig, plural, note, comment, madeFor } = entry;
  const [, table, column = '', ...key] = partsOf(entry.ref);
  const { lang } = htmlLanguage(sheet.sourceLanguage);
  return (
    <div>
      <div id={`source-${entry.id}`}>
        {[orig, plural].map(
          (text) =>
            text !== null && (
              <p class="source" lang={lang} dir="auto">
                {text}
              </p>
            ),
        )}
      </div>
      <p class="badges">
        <span class={`badge badge-${state}`}>{t.__(STATE_LABELS[state])}</span>
        {context && (
          <span class="badge">
            {t._('Context')}: <bdi>{context}</bdi>
          </span>
        )}
        {table && (
          <span class="badge">
            <bdi>{`${table} ${key.join(', ')} · ${column}`}</bdi>
          </span>
        )}
      </p>
      {placeholdersDiffer(entry) && (
        <p class="aside warning">{t._('The placeholders differ from the source’s.')}</p>
      )}
      {madeFor !== null && (
        <p class="aside">
          {t._('Translated from:')} <bdi>{madeFor}</bdi>
        </p>
      )}
      {[note, comment].map(
        (text) =>
          text && (
            <p class="aside" dir="auto">
              {text}
            </p>
          ),
      )}
      {entry.locations?.slice(0, MOST_LOCATIONS).map((place) => (
        <code class="aside">{place}</code>
      ))}
    </div>
  );
}

/** A page that comes back vouches for a changed source only once it has told the user of it. */
function seenSource(entry: Entry, sheet: Sheet, request: FormRequest): string {
  const { failure } = request;
  const untold = failure && !failure.fields.has(String(textNames(entry, sheet)[0]));
  return untold ? param(request, sourceName(entry)) : sourceDigest(entry);
}

function EntryRow(props: EntryProps & { parts: Map<string, FieldParts> }): JSX.Element {
  const { entry, sheet, request, parts } = props;
  const { translator: t } = request;
  const { id, state, plural, fallback } = entry;
  const review = parts.get(reviewName(entry));
  const unsure = state === 'fuzzy' || state === 'stale';
  return (
    <li class={plural === null ? 'entry' : 'entry entry-plural'}>
      <SourceSide entry={entry} sheet={sheet} request={request} />
      <div role="group" aria-labelledby={`source-${id}`}>
        <input type="hidden" name="entry" value={entry.ref} />
        <input type="hidden" name={sourceName(entry)} value={seenSource(entry, sheet, request)} />
        {textNames(entry, sheet).map((name) => (
          <Labelled field={parts.get(name) as FieldParts} />
        ))}
        <div class="entry-actions">
          {review && [
            <button type="submit" class="button" name="save" value={id}>
              {unsure ? t._('Approve') : t._('Save')}
            </button>,
            <Labelled field={review} />,
          ]}
          {state !== 'translated' && (
            <p class="aside fallback">
              {t._('Readers now get:')} <bdi>{shortened(fallback, 300)}</bdi>
            </p>
          )}
        </div>
      </div>
    </li>
  );
}

/** One form for the whole page, so that saving one string loses nothing typed for another. */
export function sheetForm(sheet: Sheet, request: FormRequest, options: SheetOptions = {}): Form {
  return createForm({
    id: 'strings',
    tracksChanges: true,
    fields: Object.assign({}, ...sheet.entries.map((entry) => entryFields(entry, sheet, options))),
    scripts: ['/_editor/strings.js'],
    styles: ['/_editor/strings.css'],
    buttons: [],
    renderer: {
      fields(fields) {
        const parts = new Map(fields.map((field) => [field.name, field]));
        return (
          <>
            <input type="hidden" name="lang" value={sheet.lang} />
            {options.hasNext && <input type="hidden" name="more" value="yes" />}
            <ol class="card entries">
              {sheet.entries.map((entry) => (
                <EntryRow entry={entry} sheet={sheet} request={request} parts={parts} />
              ))}
            </ol>
          </>
        );
      },
    },
  });
}
