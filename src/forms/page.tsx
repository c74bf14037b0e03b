import type { Child } from 'hono/jsx';
import { htmlLanguage } from './html-language.js';
import type { FormRequest } from './request.js';
import type { Text } from './text.js';

/** What a view returns. */
export interface Page {
  title: Text;
  body: Child;
}

export interface LayoutParts {
  request: FormRequest;
  title: string;
  /** The elements for the scripts and styles, each once. */
  head: Child;
  /** The message of the controller that redirected here. */
  notice: Child;
  body: Child;
}

/** Draws the `html` element. */
export type Layout = (parts: LayoutParts) => Child;

export function headElements({ scripts, styles, basePath }: FormRequest): Child {
  const absolute = (url: string): string => (/^(\/|\w+:)/.test(url) ? url : `${basePath}/${url}`);
  return [
    <meta charset="utf-8" />,
    <meta name="viewport" content="width=device-width, initial-scale=1" />,
    [...new Set([...styles].map(absolute))].map((url) => <link rel="stylesheet" href={url} />),
    [...new Set([...scripts].map(absolute))].map((url) => <script type="module" src={url} />),
  ];
}

export const defaultLayout: Layout = ({ request, title, head, notice, body }) => (
  <html {...htmlLanguage(request.translator.lang)}>
    <head>
      {head}
      <title>{title}</title>
    </head>
    <body class="forms-page">
      <main>
        <h1>{title}</h1>
        {notice}
        {body}
      </main>
    </body>
  </html>
);
