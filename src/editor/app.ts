import { Hono, type Context, type MiddlewareHandler } from 'hono';
import { createFormsApp, type AppOptions, type View } from '../forms/app.js';
import { ownTranslator } from '../forms/own-messages.js';
import { param, type User } from '../forms/request.js';
import { serveFiles } from '../forms/serve-files.js';
import { answerError } from './error-page.js';
import { securityHeaders } from './guards.js';
import { editorLayout } from './layout.js';
import { backLink } from './links.js';
import {
  addLanguageController,
  languageSuggestions,
  removeLanguageController,
} from './pages/add-language.js';
import { downloadView, filesView } from './pages/files.js';
import { changeView, historyView, revertController } from './pages/history.js';
import { languagesView } from './pages/languages.js';
import { rowController, rowSuggestions, rowView } from './pages/row.js';
import { retireController, sourcesView } from './pages/sources.js';
import { contextSuggestions } from './pages/strings-filter.js';
import {
  backgroundController,
  similarController,
  stringsController,
} from './pages/strings-save.js';
import { stringsView } from './pages/strings.js';
import { rowsView, tablesView } from './pages/tables.js';
import { MOST_UPLOAD_REQUEST_BYTES } from './pages/upload-form.js';
import { uploadController } from './pages/upload.js';
import { remember, remembered } from './remembered.js';
import type { Access } from './session.js';

const MEGABYTE = 2 ** 20;

const interfaceView: View = {
  id: 'interface',
  render(request) {
    const { context } = request;
    remember(context, 'interface', ownTranslator(param(request, 'lang')).lang);
    return context.redirect(backLink(request), 303);
  },
};

const VIEWS = [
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
  historyView,
  changeView,
  sourcesView,
];

const CONTROLLERS = [
  addLanguageController,
  removeLanguageController,
  stringsController,
  backgroundController,
  similarController,
  rowController,
  uploadController,
  revertController,
  retireController,
];

function maxBodyBytes({ req }: Context, user: User | undefined): number {
  if (!user) return MEGABYTE;
  return req.param('id') === 'files' ? MOST_UPLOAD_REQUEST_BYTES : 16 * MEGABYTE;
}

export type Site = Pick<AppOptions, 'basePath' | 'secret' | 'secureCookies'>;

/** `guard` runs around each request. */
export function createEditorApp(access: Access, site: Site, guard: MiddlewareHandler): Hono {
  const { own } = access;
  const app = new Hono().use(securityHeaders, guard);
  serveFiles(app, '/_editor', new URL('./assets/', import.meta.url));
  const pages = createFormsApp({
    ...site,
    views: own ? [own.view, ...VIEWS] : VIEWS,
    controllers: [...(own?.controllers ?? []), ...CONTROLLERS],
    layout: editorLayout(access),
    user: (context) => access.find(context),
    translator: (context) =>
      ownTranslator(remembered(context, 'interface') ?? context.req.header('Accept-Language')),
    onError: (error, request) => answerError(error, request, access),
    maxBodyBytes,
  });
  return app.route('/', pages);
}
