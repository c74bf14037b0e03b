import { Hono, type Context } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { html } from 'hono/html';
import { basePath as mountPath } from 'hono/route';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import { withTranslator } from '../client/marks.js';
import { N_, type Translator } from '../client/translator.js';
import { Cookies, isSameToken } from './cookies.js';
import { FormError } from './form-error.js';
import { CSRF_PARAM } from './form.js';
import { ownTranslator, withOwnMessages } from './own-messages.js';
import { defaultLayout, headElements, type Layout, type Page } from './page.js';
import { defaultRenderer, tableRenderer, type Renderer } from './renderers.js';
import { param, type FormRequest, type User } from './request.js';
import { best, type Selector } from './selectors.js';
import { serveFiles } from './serve-files.js';
import { translate, type Text } from './text.js';

type Awaitable<Value> = Value | Promise<Value>;

/** Answers `GET /<id>`. The id `index` answers `/`. */
export interface View {
  id: string;
  select?: Selector;
  render(request: FormRequest): Awaitable<Page | Response>;
}

export interface Redirect {
  redirect: string;
  /** Shown on the next page. */
  message?: Text;
}

/** Answers `POST /<id>`. */
export interface Controller {
  id: string;
  select?: Selector;
  /** The view that brings a failed form back. By default the one with the same id. */
  view?: string;
  /** A page suits a step that stores nothing, such as a question. */
  run(request: FormRequest): Awaitable<Redirect | Page | Response>;
}

export interface AppOptions {
  views: readonly View[];
  controllers?: readonly Controller[];
  /** By id. What one leaves out comes from the default renderer. */
  renderers?: Record<string, Partial<Renderer>>;
  layout?: Layout;
  /** Who sent the request, or undefined for an anonymous user. */
  user?(context: Context): Awaitable<User | undefined>;
  /** By default only the package's own messages are translated, by Accept-Language. */
  translator?(context: Context): Awaitable<Translator>;
  /** Answers a request that is refused, or whose view or controller throws. */
  onError?(error: unknown, request: FormRequest): Awaitable<Page | Response | undefined>;
  /** Signs tokens and cookies. Processes that serve one site share it. */
  secret?: string;
  /** Set it when the site is served over HTTPS. */
  secureCookies?: boolean;
  /** The path under which browsers reach the routes. By default where Hono has mounted them. */
  basePath?: string;
  /** 1 MB by default. */
  maxBodyBytes?: number | ((context: Context, user: User | undefined) => number);
}

async function readBody(request: FormRequest, maxSize: number): Promise<void> {
  const { context, params } = request;
  const onError = (): never => {
    // The rest of the body is not read, so the connection cannot serve another request.
    context.header('Connection', 'close');
    throw new FormError(N_('What you sent is too large.'), { status: 413 });
  };
  await bodyLimit({ maxSize, onError })(context, async () => {});
  const body = await context.req.formData().catch((cause: unknown) => {
    throw new FormError(N_('What you sent is not a form.'), { status: 400, cause });
  });
  for (const name of new Set(body.keys())) params.delete(name);
  for (const [name, value] of body) params.append(name, value);
}

function checkCsrf(request: FormRequest): void {
  const site = request.context.req.header('Sec-Fetch-Site') ?? 'same-origin';
  if (site === 'same-origin' && isSameToken(request.csrfToken, param(request, CSRF_PARAM))) return;
  throw new FormError(N_('This form has expired, or it came from another site. Load it again.'), {
    status: 403,
  });
}

function choose<Candidate extends View | Controller>(
  all: readonly Candidate[],
  id: string,
  request: FormRequest,
): Candidate {
  const candidates = all.filter((candidate) => candidate.id === id);
  if (candidates.length === 0) throw new FormError(N_('There is no such page.'), { status: 404 });
  const chosen = best(candidates, request);
  if (chosen) return chosen;
  throw new FormError(request.user ? N_('You may not do this.') : LOG_IN_FIRST, { status: 403 });
}

export const LOG_IN_FIRST = N_('Log in first.');

export function errorPage(text: Text, { translator }: FormRequest): Page {
  return {
    title: N_('That did not work'),
    body: (
      <p class="notice notice-error" role="alert">
        {translate(translator, text)}
      </p>
    ),
  };
}

/** A Hono app that routes requests to the views and controllers whose selectors fit best. */
export function createFormsApp(options: AppOptions): Hono {
  const { views, controllers = [], layout = defaultLayout, maxBodyBytes = 2 ** 20 } = options;
  const cookies = new Cookies(options.secret, options.secureCookies ?? false);
  const renderers = new Map(
    Object.entries({ default: defaultRenderer, table: tableRenderer, ...options.renderers }).map(
      ([id, renderer]) => [id, { ...defaultRenderer, ...renderer }],
    ),
  );

  async function openRequest(context: Context): Promise<FormRequest> {
    const params = new FormData();
    for (const [name, value] of new URL(context.req.url).searchParams) params.append(name, value);
    const translator = await options.translator?.(context);
    return {
      context,
      id: context.req.param('id') ?? 'index',
      basePath: (options.basePath ?? mountPath(context)).replace(/\/+$/, ''),
      params,
      user: await options.user?.(context),
      translator: translator
        ? withOwnMessages(translator)
        : ownTranslator(context.req.header('Accept-Language')),
      csrfToken: cookies.csrfToken(context),
      renderers,
      scripts: new Set(),
      styles: new Set(['_forms/forms.css']),
    };
  }

  async function respond(
    request: FormRequest,
    page: Page | Response,
    status?: ContentfulStatusCode,
  ): Promise<Response> {
    // Not instanceof: Hono's Node server replaces the global Response.
    if (!('title' in page)) return page;
    const { context, translator } = request;
    const notice = await cookies.takeNotice(context);
    const document = layout({
      request,
      title: translate(translator, page.title),
      head: headElements(request),
      notice: notice && (
        <p class="notice notice-success" role="status">
          {notice}
        </p>
      ),
      body: page.body,
    });
    context.header('Cache-Control', 'no-store');
    return context.html(html`<!doctype html>${(<>{document}</>)}`, status);
  }

  async function show(id: string, request: FormRequest): Promise<Response> {
    const page = await choose(views, id, request).render(request);
    return respond(request, page, request.failure?.status);
  }

  async function submit(id: string, request: FormRequest): Promise<Response> {
    const { context, user, translator } = request;
    await readBody(
      request,
      typeof maxBodyBytes === 'number' ? maxBodyBytes : maxBodyBytes(context, user),
    );
    checkCsrf(request);
    const controller = choose(controllers, id, request);
    try {
      const outcome = await controller.run(request);
      if (!('redirect' in outcome)) return await respond(request, outcome);
      const { redirect, message } = outcome;
      if (message) await cookies.leaveNotice(context, translate(translator, message));
      return context.redirect(redirect, 303);
    } catch (error) {
      const { view = id } = controller;
      if (!(error instanceof FormError) || views.every(({ id }) => id !== view)) throw error;
      request.failure = error;
      return show(view, request);
    }
  }

  async function explain(error: unknown, request: FormRequest): Promise<Response> {
    const refusal = error instanceof FormError ? error : undefined;
    request.context.status(refusal?.status ?? 500);
    const page =
      (await options.onError?.(error, request)) ?? (refusal && errorPage(refusal.text, request));
    if (!page) throw error;
    return respond(request, page);
  }

  async function handle(context: Context): Promise<Response> {
    const request = await openRequest(context);
    const answer = context.req.method === 'POST' ? submit : show;
    return withTranslator(request.translator, () =>
      answer(request.id, request).catch((error: unknown) => explain(error, request)),
    );
  }

  const app = new Hono();
  serveFiles(app, '/_forms', new URL('./assets/', import.meta.url));
  app.on(['GET', 'POST'], ['/', '/:id'], handle);
  // Mounted at /admin, the route "/" matches only that, and Hono has no pattern for "/admin/".
  app.on(['GET', 'POST'], '/*', (context, next) =>
    context.req.path === `${mountPath(context).replace(/\/$/, '')}/` ? handle(context) : next(),
  );
  return app;
}
