import type { JSX } from 'hono/jsx/jsx-runtime';
import { failureText } from '../../catalog/checks/index.js';
import { needsReview, type Stored } from '../../forms/automatic/stored-translations.js';
import { languageName } from '../../forms/html-language.js';
import type { FieldParts, FormRequest } from '../../forms/index.js';
import { param } from '../../forms/request.js';
import { sourceDigest, type Entry } from '../strings/entries.js';
import { STATE_LABELS } from '../strings/filter.js';
import { FailedChecks } from '../strings/save-entries.js';
import { hasForms, reviewName, sourceName, textNames, type Sheet } from '../strings/sheet.js';
import { Byline, contextLabel, Version } from './change-table.js';
import { MarkedText } from './marked-text.js';
import { missingFeature, shortened } from './parts.js';

interface EntryProps {
  entry: Entry;
  sheet: Sheet;
  request: FormRequest;
  parts: Map<string, FieldParts>;
  /** Its translation in a second language. */
  beside: (Stored & { lang: string }) | undefined;
}

const MOST_LOCATIONS = 3;
const MOST_EDITS = 10;

function Beside({ beside, request }: EntryProps): JSX.Element {
  const text =
    beside?.state === 'shared'
      ? beside.fallback
      : beside?.state === 'translated' && beside.forms.join('\n');
  if (!beside || !text) return <></>;
  return (
    <p class="aside beside">
      {languageName(beside.lang, request.translator.lang)}:{' '}
      <MarkedText text={text} lang={beside.lang} />
    </p>
  );
}

function About({ entry, sheet, request: { translator: t } }: EntryProps): JSX.Element {
  const { state, context, plural, note, comment, madeFor, rowRef } = entry;
  return (
    <div data-part="about">
      <p class="badges">
        <span class={`badge badge-${state}`}>{t.__(STATE_LABELS[state])}</span>
        {context && (
          <span class="badge">
            {t._('Context')}: <bdi>{context}</bdi>
          </span>
        )}
        {rowRef && (
          <span class="badge">
            <bdi>{contextLabel(rowRef)}</bdi>
          </span>
        )}
      </p>
      {madeFor !== null && (
        <p class="aside">
          {t._('Translated from:')} <MarkedText text={madeFor} lang={sheet.sourceLanguage} />
        </p>
      )}
      {plural !== null && !hasForms(entry, sheet) && (
        <p class="aside">{missingFeature('plurals')(t)}</p>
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
function seenSource({ entry, sheet, request }: EntryProps): string {
  const { failure } = request;
  const untold = failure && !failure.fields.has(String(textNames(entry, sheet)[0]));
  return untold ? param(request, sourceName(entry)) : sourceDigest(entry);
}

/** Why what was typed is not stored, or else what is wrong with the stored text. */
function Findings({ entry, sheet, request, parts }: EntryProps): JSX.Element {
  const { translator: t, failure } = request;
  const errors = textNames(entry, sheet).map((name) => parts.get(name)?.error);
  const waiver = failure instanceof FailedChecks && failure.waivers.get(entry.id);
  const stored = errors.some(Boolean) ? [] : (sheet.failures.get(entry.id) ?? []);
  return (
    <div class="findings" data-part="findings">
      {errors}
      {waiver && (
        <p class="question">
          <button type="submit" class="button" name="anyway" value={waiver}>
            {t._('Save anyway')}
          </button>
          {t._('Or correct it, and save again.')}
        </p>
      )}
      {stored.map((found) => (
        <p class="aside warning">{failureText(found, t)}</p>
      ))}
    </div>
  );
}

function History({ entry, sheet, request: { translator: t }, parts }: EntryProps): JSX.Element {
  const edits = sheet.edits.get(entry.id) ?? [];
  return (
    <details class="history" data-part="history" hidden={edits.length === 0}>
      <summary>{`${t._('History')} (${edits.length})`}</summary>
      <ol class="plain">
        {edits.slice(0, MOST_EDITS).map((edit, index) => (
          <li>
            <span>
              <Version text={edit.before} lang={sheet.lang} t={t} /> →{' '}
              <Version text={edit.after} lang={sheet.lang} t={t} />
              <span class="aside">
                <Byline edit={edit} t={t} />
              </span>
            </span>
            {parts.has(reviewName(entry)) && (
              <button type="submit" class="button" name="undo" value={`${entry.id}.${edit.id}`}>
                {index === 0 ? t._('Undo') : t._('Go back to before this')}
              </button>
            )}
          </li>
        ))}
      </ol>
    </details>
  );
}

/** The script swaps each `data-part` for the server's latest, and leaves the inputs where they are. */
export function EntryRow(props: EntryProps): JSX.Element {
  const { entry, sheet, request, parts } = props;
  const { translator: t } = request;
  const { id, state, orig, plural, fallback } = entry;
  const review = parts.get(reviewName(entry));
  return (
    <li class={hasForms(entry, sheet) ? 'entry entry-plural' : 'entry'} data-id={id}>
      <div class="entry-source" id={`source-${id}`} data-part="source">
        {[orig, plural].map(
          (text) =>
            text !== null && <MarkedText kind="source" text={text} lang={sheet.sourceLanguage} />,
        )}
      </div>
      <div class="entry-inputs" role="group" aria-labelledby={`source-${id}`}>
        {textNames(entry, sheet).map((name) => (
          <div class="field">{[parts.get(name)?.label, parts.get(name)?.control]}</div>
        ))}
      </div>
      <div class="entry-about">
        <Beside {...props} />
        <About {...props} />
      </div>
      <div class="entry-tools">
        <div data-part="known" hidden>
          <input type="hidden" name="entry" value={entry.ref} />
          <input type="hidden" name={sourceName(entry)} value={seenSource(props)} />
        </div>
        <div class="entry-actions">
          {review && [
            <button
              type="submit"
              class="button save"
              name="save"
              value={id}
              data-part="button"
              data-approves={needsReview(entry) ? '' : undefined}
            >
              {needsReview(entry) ? t._('Approve') : t._('Save')}
            </button>,
            review,
            <button type="button" class="link copy" hidden>
              {t._('Copy source')}
            </button>,
            <span class="save-state" />,
          ]}
          <p class="aside fallback" data-part="fallback">
            {state !== 'translated' && [
              t._('Readers now get:'),
              ' ',
              <MarkedText text={shortened(fallback, 300)} />,
            ]}
          </p>
        </div>
        <Findings {...props} />
        <ul class="suggestions" aria-label={t._('Suggestions')} hidden />
        <History {...props} />
      </div>
    </li>
  );
}
