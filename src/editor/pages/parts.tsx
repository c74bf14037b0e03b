import type { JSX } from 'hono/jsx/jsx-runtime';
import type { FeatureName } from '../../../generator/index.js';
import { fillPlaceholders, type Translator } from '../../client/translator.js';
import { hasFeature } from '../../database/installed.js';
import { translatable } from '../../forms/automatic/installation.js';
import type { Choice } from '../../forms/fields.js';
import { languageName } from '../../forms/html-language.js';
import { CSRF_PARAM } from '../../forms/form.js';
import type { FormRequest, Page, Text } from '../../forms/index.js';
import { link } from '../links.js';
import { remembered } from '../remembered.js';
import { sessionOf } from '../session.js';

interface PagerProps {
  t: Translator;
  previous: string | false;
  next: string | false;
}

export function Pager({ t, previous, next }: PagerProps): JSX.Element {
  if (!previous && !next) return <></>;
  return (
    <nav class="pager" aria-label={t._('Pages')}>
      {previous && (
        <a class="button" rel="prev" href={previous}>
          {t._('Previous page')}
        </a>
      )}
      {next && (
        <a class="button" rel="next" href={next}>
          {t._('Next page')}
        </a>
      )}
    </nav>
  );
}

interface ActionProps {
  request: FormRequest;
  /** The controller's id. */
  id: string;
  values?: Record<string, string>;
  label: string;
}

/** A form that is one button. */
export function Action({ request, id, values = {}, label }: ActionProps): JSX.Element {
  return (
    <form
      class="action"
      id={[id, ...Object.values(values)].join('-')}
      method="post"
      action={link(request, id)}
    >
      {Object.entries({ [CSRF_PARAM]: request.csrfToken, ...values }).map(([name, value]) => (
        <input type="hidden" name={name} value={value} />
      ))}
      <button type="submit" class="button button-small">
        {label}
      </button>
    </form>
  );
}

export function missingFeature(feature: FeatureName): (t: Translator) => string {
  return (t) =>
    fillPlaceholders(
      t._('This needs the feature “{feature}”, which is not installed in this database.'),
      { feature },
    );
}

/** Answers with the feature's name where the database lacks it. */
export function needing<Answer>(
  feature: FeatureName,
  title: Text,
  answer: (request: FormRequest) => Promise<Answer>,
): (request: FormRequest) => Promise<Answer | Page> {
  return async (request) =>
    (await hasFeature(sessionOf(request).db, feature))
      ? answer(request)
      : { title, body: <p class="notice">{missingFeature(feature)(request.translator)}</p> };
}

/** The language that the user last worked in, else the first that they may translate. */
export async function usualLanguage(
  request: FormRequest,
  languages: readonly string[],
): Promise<string | undefined> {
  const last = languages.find((lang) => lang === remembered(request.context, 'language'));
  return last ?? (await translatable(sessionOf(request).db, languages))[0] ?? languages[0];
}

export function languageChoices(languages: readonly string[]): Choice[] {
  return languages.map((value) => ({ value, label: (t) => languageLabel(value, t) }));
}

/** Two tags can have one name, so the tag stands beside it. */
export function languageLabel(tag: string, t: Translator): string {
  const name = languageName(tag, t.lang);
  return name === tag ? tag : `${name} · ${tag}`;
}

/** The start of a long text, on one line. */
export function shortened(text: string, most: number): string {
  const characters = [...text.slice(0, most * 4).replace(/\s+/g, ' ')];
  return characters.length > most ? `${characters.slice(0, most).join('')}…` : characters.join('');
}
