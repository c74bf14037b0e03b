import type { JSX } from 'hono/jsx/jsx-runtime';
import type { ImportChanges, TextChange } from '../../catalog/exchange/import-changes.js';
import { fillPlaceholders, N_, type Translator } from '../../client/translator.js';
import { CSRF_PARAM } from '../../forms/form.js';
import { message, type FormRequest, type Page } from '../../forms/index.js';
import { editsOf } from '../history/edits.js';
import { link } from '../links.js';
import { sessionOf } from '../session.js';
import { Byline, ChangeTable } from './change-table.js';
import { languageLabel } from './parts.js';

export interface Preview {
  /** What the page sends back with the answer. */
  held: Record<string, string> & { name: string };
  changes: ImportChanges;
  /** The user has said yes already, to a preview that no longer holds. */
  outdated: boolean;
}

const MOST_WARNINGS = 50;
const MOST_TEXTS = 200;

function Warnings({
  changes: { warnings, rules },
  t,
}: {
  changes: ImportChanges;
  t: Translator;
}): JSX.Element {
  const n = warnings.length + rules.length;
  if (n === 0) return <></>;
  const ruleText = t._('The plural rule of {language} would change from “{before}” to “{after}”.');
  return (
    <section class="card warnings">
      <h2>{fillPlaceholders(t.ngettext('{n} warning', '{n} warnings', n), { n })}</h2>
      <ul>
        {rules.map((rule) => (
          <li>{fillPlaceholders(ruleText, { ...rule, language: languageLabel(rule.lang, t) })}</li>
        ))}
        {warnings.slice(0, MOST_WARNINGS).map((warning) => (
          <li lang="en">{warning}</li>
        ))}
        {warnings.length > MOST_WARNINGS && <li>…</li>}
      </ul>
    </section>
  );
}

function Texts({
  heading,
  texts,
  t,
}: {
  heading: string;
  texts: TextChange[];
  t: Translator;
}): JSX.Element {
  if (texts.length === 0) return <></>;
  return (
    <section class="card">
      <h2>{`${heading}: ${texts.length.toLocaleString(t.lang)}`}</h2>
      <ChangeTable changes={texts.slice(0, MOST_TEXTS)} more={texts.length - MOST_TEXTS} t={t} />
    </section>
  );
}

/** Names who wrote each old text. The file undoes that edit if it brings back a text from before. */
async function withLastEdits(
  request: FormRequest,
  texts: TextChange[],
): Promise<(TextChange & { undoes: boolean })[]> {
  const { db } = sessionOf(request);
  const histories = await editsOf(db, texts);
  return texts.map((text, index) => {
    const edits = histories[index] ?? [];
    const incoming = text.after?.forms.join('\0');
    return {
      ...text,
      undoes:
        edits.some(({ before }) => before?.forms.join('\0') === incoming) &&
        text.before?.forms.join('\0') !== incoming,
      note: edits[0] && (
        <span class="aside">
          <Byline edit={edits[0]} t={request.translator} />
        </span>
      ),
    };
  });
}

export async function previewPage(
  request: FormRequest,
  { held, changes, outdated }: Preview,
): Promise<Page> {
  const { translator: t, csrfToken } = request;
  const { texts, languages, added, changed, skipped } = changes;
  const replaced = await withLastEdits(
    request,
    texts.filter(({ before }) => before),
  );
  const summary = t._(
    'Nothing is stored yet. The file would add {added}, change {changed} and skip {skipped}.',
  );
  return {
    title: message(N_('Load {file}?'), { file: held.name }),
    body: (
      <>
        {outdated && (
          <p class="notice notice-error" role="alert">
            {t._('Somebody has changed these translations since the preview. Look at it again.')}
          </p>
        )}
        <p class="notice">
          {fillPlaceholders(summary, { added, changed, skipped })}{' '}
          {languages.length > 0 && (
            <strong>{`${t._('Language')}: ${languages.map((lang) => languageLabel(lang, t)).join(', ')}`}</strong>
          )}
        </p>
        <Warnings changes={changes} t={t} />
        <Texts
          heading={t._('Newer edits that it would undo')}
          texts={replaced.filter(({ undoes }) => undoes)}
          t={t}
        />
        <Texts heading={t._('Replaced')} texts={replaced.filter(({ undoes }) => !undoes)} t={t} />
        <Texts heading={t._('Added')} texts={texts.filter(({ before }) => !before)} t={t} />
        <form
          id="confirm"
          class="buttons sticky"
          method="post"
          action={link(request, 'files')}
          enctype="multipart/form-data"
        >
          {Object.entries({ [CSRF_PARAM]: csrfToken, ...held }).map(([name, value]) => (
            <input type="hidden" name={name} value={value} />
          ))}
          <button type="submit" class="button button-primary">
            {t._('Load the file')}
          </button>
          {replaced.length > 0 && (
            <button type="submit" class="button" name="fillGaps" value="true">
              {t._('Only fill the gaps')}
            </button>
          )}
          <a class="button" href={link(request, 'files')}>
            {t._('Cancel')}
          </a>
        </form>
      </>
    ),
  };
}
