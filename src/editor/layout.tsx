import type { JSX } from 'hono/jsx/jsx-runtime';
import { N_ } from '../client/translator.js';
import { CSRF_PARAM } from '../forms/form.js';
import { htmlLanguage, languageName } from '../forms/html-language.js';
import { OWN_LANGUAGES } from '../forms/own-messages.js';
import type { Layout } from '../forms/page.js';
import type { FormRequest } from '../forms/request.js';
import { link, ownLink } from './links.js';
import type { Access } from './session.js';

/** The first id is the section's own page. */
const SECTIONS = [
  { label: N_('Languages'), ids: ['', 'index', 'remove-language'] },
  { label: N_('Strings'), ids: ['strings'] },
  { label: N_('Tables'), ids: ['tables', 'rows', 'row'] },
  { label: N_('Files'), ids: ['files'] },
  { label: N_('History'), ids: ['history', 'revert'] },
  { label: N_('Sources'), ids: ['sources', 'retire'] },
];

function Navigation({ request, access }: { request: FormRequest; access: Access }): JSX.Element {
  const { translator: t, id, user, csrfToken } = request;
  return (
    <>
      <nav aria-label={t._('Sections')}>
        {SECTIONS.map(({ label, ids }) => (
          <a
            href={link(request, ids[0] ?? '')}
            aria-current={ids.includes(id) ? 'page' : undefined}
          >
            {t.__(label)}
          </a>
        ))}
      </nav>
      <div class="account">
        <bdi>{user?.name}</bdi>
        {access.homeUrl && <a href={access.homeUrl}>{t._('Back to the application')}</a>}
        {access.own && (
          <form method="post" action={link(request, 'logout')}>
            <input type="hidden" name={CSRF_PARAM} value={csrfToken} />
            <button type="submit">{t._('Log out')}</button>
          </form>
        )}
      </div>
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
            href={link(request, 'interface', { lang, back: ownLink(request) })}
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

export const editorLayout =
  (access: Access): Layout =>
  ({ request, title, head, notice, body }) => (
    <html {...htmlLanguage(request.translator.lang)}>
      <head>
        {head}
        <title>{`${title} · pg-gettext`}</title>
        <link rel="stylesheet" href={link(request, '_editor/editor.css')} />
        <link rel="stylesheet" href={link(request, '_editor/cards.css')} />
        <link rel="icon" href={link(request, '_editor/icon.svg')} />
      </head>
      <body class={request.user ? undefined : 'anonymous'}>
        <header>
          <a class="brand" href={link(request, '')}>
            <img src={link(request, '_editor/icon.svg')} alt="" width="26" height="26" />
            pg-gettext
          </a>
          {request.user && <Navigation request={request} access={access} />}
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
