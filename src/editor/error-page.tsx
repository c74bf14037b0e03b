import { N_ } from '../client/translator.js';
import { errorPage, LOG_IN_FIRST } from '../forms/app.js';
import { explained } from '../forms/automatic/database-errors.js';
import { FormError } from '../forms/form-error.js';
import { CSRF_PARAM } from '../forms/form.js';
import type { Page } from '../forms/page.js';
import type { FormRequest } from '../forms/request.js';
import { translate } from '../forms/text.js';
import { link, ownLink } from './links.js';
import { isLoginRefusal } from './login/connect-as.js';
import type { Logins } from './login/logins.js';

/** The forms that hold a user's typing. */
const WORTH_KEEPING = ['/strings', '/row'];

/** Holds what the user sent, so that an expired login or a lost database loses none of it. */
function sendAgainPage(failure: FormError, request: FormRequest, loggedOut: boolean): Page {
  const { translator: t, params, csrfToken } = request;
  return {
    title: N_('Not saved yet'),
    body: (
      <form class="card narrow" method="post">
        <p class="notice notice-error" role="alert">
          {loggedOut ? t._('Your login has expired.') : translate(t, failure.text)}
        </p>
        <p>{t._('This page keeps what you typed. Leave it open, and send it again.')}</p>
        <input type="hidden" name={CSRF_PARAM} value={csrfToken} />
        {[...params]
          .filter(([name]) => name !== CSRF_PARAM)
          .map(([name, value]) => (
            <input type="hidden" name={name} value={String(value)} />
          ))}
        <div class="buttons">
          {loggedOut && (
            <a class="button" href="/login" target="_blank">
              {t._('Log in, in a new tab')}
            </a>
          )}
          <button type="submit" class="button button-primary">
            {t._('Send again')}
          </button>
        </div>
      </form>
    ),
  };
}

function asFormError(error: unknown, { context }: FormRequest, logins: Logins): FormError {
  if (isLoginRefusal(error)) {
    // The role's password has changed, or the role is gone.
    logins.logOut(context);
    return new FormError(LOG_IN_FIRST, { status: 403 });
  }
  const known = explained(error);
  if (known instanceof FormError) return known;
  console.error(`pg-gettext: ${context.req.method} ${context.req.path}: ${String(error)}`);
  return new FormError(N_('Something went wrong. The editor’s log has the cause.'), {
    status: 500,
  });
}

export function answerError(error: unknown, request: FormRequest, logins: Logins): Page | Response {
  const { context, params } = request;
  const failure = asFormError(error, request, logins);
  const loggedOut = failure.text === LOG_IN_FIRST;
  const posted = context.req.method === 'POST';
  context.status(failure.status);
  // A form with a wrong token may be another site's, and the user must not be asked to send that.
  const genuine = posted && params.get(CSRF_PARAM) === request.csrfToken;
  if (genuine && WORTH_KEEPING.includes(context.req.path) && (loggedOut || failure.status >= 500)) {
    return sendAgainPage(failure, request, loggedOut);
  }
  if (!loggedOut) return errorPage(failure.text, request);
  const back = posted || context.req.path === '/' ? undefined : ownLink(request);
  return context.redirect(link('login', { back }), 303);
}
