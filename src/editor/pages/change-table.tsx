import type { Child } from 'hono/jsx';
import type { JSX } from 'hono/jsx/jsx-runtime';
import type { StoredText, TextChange } from '../../catalog/exchange/import-changes.js';
import { fillPlaceholders, type Translator } from '../../client/translator.js';
import type { Edit } from '../history/edits.js';
import { rowParts } from '../strings/refs.js';
import { MarkedText } from './marked-text.js';

const TIME_FORMAT = {
  year: 'numeric',
  month: 'short',
  day: 'numeric',
  hour: 'numeric',
  minute: '2-digit',
  timeZoneName: 'short',
} as const;

export function Version({
  text,
  lang,
  t,
}: {
  text: StoredText | null;
  lang: string;
  t: Translator;
}): JSX.Element {
  if (!text) return <span class="none">{t._('no translation')}</span>;
  return (
    <>
      <MarkedText text={text.forms.join('\n')} lang={lang} />
      {text.fuzzy && [' ', <span class="badge badge-fuzzy">{t._('Fuzzy')}</span>]}
    </>
  );
}

/** Who made an edit, and when. The time is in the server's zone, which it names. */
export function Byline({ edit: { who, at }, t }: { edit: Edit; t: Translator }): JSX.Element {
  return (
    <>
      <bdi>{who}</bdi> ·{' '}
      <time datetime={at}>{new Date(at).toLocaleString(t.lang, TIME_FORMAT)}</time>
    </>
  );
}

/** A row's text is named by its table, key and column. */
export function contextLabel(context: string): string {
  const [, table, column, ...key] = rowParts(context);
  return table ? `${table} ${key.join(', ')} · ${column}` : context;
}

interface ChangeTableProps {
  changes: (TextChange & { note?: Child })[];
  /** How many more there are. */
  more?: number;
  t: Translator;
}

/** Old and new texts, side by side. */
export function ChangeTable({ changes, more = 0, t }: ChangeTableProps): JSX.Element {
  return (
    <>
      <table class="changes">
        <thead>
          <tr>
            <th scope="col">{t._('Source')}</th>
            <th scope="col">{t._('Old text')}</th>
            <th scope="col">{t._('New text')}</th>
          </tr>
        </thead>
        <tbody>
          {changes.map(({ lang, context, orig, before, after, note }) => (
            <tr>
              <td>
                <MarkedText text={orig} />{' '}
                <code>{[lang, contextLabel(context)].filter(Boolean).join(' · ')}</code>
              </td>
              <td class="old">
                <Version text={before} lang={lang} t={t} />
                {note}
              </td>
              <td class="new">
                <Version text={after} lang={lang} t={t} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {more > 0 && (
        <p class="aside">
          {fillPlaceholders(t._('… and {n} more.'), { n: more.toLocaleString(t.lang) })}
        </p>
      )}
    </>
  );
}
