import type { JSX } from 'hono/jsx/jsx-runtime';
import { N_ } from '../client/translator.js';
import { CSRF_PARAM } from '../forms/form.js';
import { htmlLanguage, languageName } from '../forms/html-language.js';
import { OWN_LANGUAGES } from '../forms/own-messages.js';
import type { Layout } from '../forms/page.js';
import type { FormRequest } from '../forms/request.js';
import { link, ownLink } from './links.js';

const SECTIONS = [
  { label: N_('Languages'), paths: ['/'] },
  { label: N_('Strings'), paths: ['/strings'] },
  { label: N_('Tables'), paths: ['/tables', '/rows', '/row'] },
  { label: N_('Files'), paths: ['/files'] },
];

function Navigation({ request }: { request: FormRequest }): JSX.Element {
  const { translator: t, context, user, csrfToken } = request;
  return (
    <>
      <nav aria-label={t._('Sections')}>
        {SECTIONS.map(({ label, paths }) => (
          <a href={paths[0]} aria-current={paths.includes(context.req.path) ? 'page' : undefined}>
            {t.__(label)}
          </a>
        ))}
      </nav>
      <form class="account" method="post" action="/logout">
        <input type="hidden" name={CSRF_PARAM} value={csrfToken} />
        <bdi>{user?.name}</bdi>
        <button type="submit">{t._('Log out')}</button>
      </form>
    </>
  );
}

function Footer({ request }: { request: FormRequest }): JSX.Element {
  const { translator: t } = request;
  return (
    <footer>
      <nav aria-label={t._('Language of the editor')}>
        {OWN_LANGUAGES.map((lang) => (
          <a
            href={link('interface', { lang, back: ownLink(request) })}
            lang={lang}
            aria-current={lang === t.lang ? 'true' : undefined}
          >
            {languageName(lang, lang)}
          </a>
        ))}
      </nav>
      {t.lang !== 'en' && <span>{t._('This interface is model-translated.')}</span>}
    </footer>
  );
}

export const editorLayout: Layout = ({ request, title, head, notice, body }) => (
  <html {...htmlLanguage(request.translator.lang)}>
    <head>
      {head}
      <title>{`${title} · pg-gettext`}</title>
      <link rel="stylesheet" href="/_editor/editor.css" />
      <link rel="icon" href="/_editor/icon.svg" />
    </head>
    <body class={request.user ? undefined : 'anonymous'}>
      <header>
        <a class="brand" href="/">
          <img src="/_editor/icon.svg" alt="" width="26" height="26" />
          pg-gettext
        </a>
        {request.user && <Navigation request={request} />}
      </header>
      <main>
        <h1>{title}</h1>
        {notice}
        {body}
      </main>
      <Footer request={request} />
    </body>
  </html>
);
