import type { JSX } from 'hono/jsx/jsx-runtime';
import { htmlLanguage } from '../../forms/html-language.js';

/** Placeholders and tags, for display only. The page's script splits by it too. */
export const CODE = new RegExp(
  String.raw`(%(?:\d+\$|\(\w+\))?[-+#0]?\d*(?:\.\d+)?[hlz]{0,2}[cdfgiusxIL@]|[%$]?\{\{? ?[\w.]* ?\}\}?|[%$][1-9]\b|</?[A-Za-z][^<>]{0,200}>)`,
);

/** A text whose placeholders run left to right. Amid Arabic, "%s" would else show as "s%". */
export function MarkedText({
  text,
  lang,
  kind = 'text',
}: {
  text: string;
  lang?: string;
  kind?: string;
}): JSX.Element {
  return (
    <span class={`marked ${kind}`} {...(lang ? htmlLanguage(lang) : { dir: 'auto' })}>
      {text.split(CODE).map((piece, index) =>
        index % 2 === 0 ? (
          piece
        ) : (
          <bdi class="code" dir="ltr">
            {piece}
          </bdi>
        ),
      )}
    </span>
  );
}
