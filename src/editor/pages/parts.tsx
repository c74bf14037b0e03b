import type { JSX } from 'hono/jsx/jsx-runtime';
import type { Translator } from '../../client/translator.js';
import type { Choice } from '../../forms/fields.js';
import { languageName } from '../../forms/html-language.js';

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
