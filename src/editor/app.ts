import { Hono, type Context } from 'hono';
import { getCookie, setCookie } from 'hono/cookie';
import { createFormsApp, type View } from '../forms/app.js';
import { ownTranslator } from '../forms/own-messages.js';
import { param, type User } from '../forms/request.js';
import { serveFiles } from '../forms/serve-files.js';
import { answerError } from './error-page.js';
import { checkHostAndOrigin, securityHeaders } from './guards.js';
import { editorLayout } from './layout.js';
import { backLink } from './links.js';
import type { Logins } from './login/logins.js';
import { downloadView, filesView, MOST_UPLOAD_BYTES, uploadController } from './pages/files.js';
import { addLanguageController, languagesView, languageSuggestions } from './pages/languages.js';
import { loginControllers, loginView } from './pages/login.js';
import { rowController, rowSuggestions, rowView } from './pages/row.js';
import { contextSuggestions } from './pages/strings-filter.js';
import { stringsController, stringsView } from './pages/strings.js';
import { rowsView, tablesView } from './pages/tables.js';

const MEGABYTE = 2 ** 20;
const LANGUAGE_COOKIE = 'pg_gettext_interface';
const YEAR_IN_SECONDS = 365 * 24 * 3600;

const interfaceView: View = {
  id: 'interface',
  render(request) {
    const { context } = request;
    const { lang } = ownTranslator(param(request, 'lang'));
    setCookie(context, LANGUAGE_COOKIE, lang, { maxAge: YEAR_IN_SECONDS, sameSite: 'Lax' });
    return context.redirect(backLink(request), 303);
  },
};

function maxBodyBytes({ req }: Context, user: User | undefined): number {
  if (!user) return MEGABYTE;
  return req.path === '/files' ? MOST_UPLOAD_BYTES : 16 * MEGABYTE;
}

export interface Site {
  /** The database's name, for the login page. */
  database: string;
  /** The name or address that the editor listens on. */
  hostname: string;
  publicUrl: URL | undefined;
  secureCookies: boolean;
}

export function createEditorApp(logins: Logins, site: Site): Hono {
  const app = new Hono().use(securityHeaders, checkHostAndOrigin([site.hostname], site.publicUrl));
  serveFiles(app, '/_editor', new URL('./assets/', import.meta.url));
  const pages = createFormsApp({
    views: [
      loginView(site.database),
      interfaceView,
      languagesView,
      languageSuggestions,
      stringsView,
      contextSuggestions,
      tablesView,
      rowsView,
      rowView,
      rowSuggestions,
      filesView,
      downloadView,
    ],
    controllers: [
      ...loginControllers(logins),
      addLanguageController,
      stringsController,
      rowController,
      uploadController,
    ],
    layout: editorLayout,
    user: (context) => logins.find(context),
    translator: (context) =>
      ownTranslator(getCookie(context, LANGUAGE_COOKIE) ?? context.req.header('Accept-Language')),
    onError: (error, request) => answerError(error, request, logins),
    secureCookies: site.secureCookies,
    maxBodyBytes,
  });
  return app.route('/', pages);
}
