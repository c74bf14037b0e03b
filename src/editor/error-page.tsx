import { N_ } from '../client/translator.js';
import { errorPage, LOG_IN_FIRST } from '../forms/app.js';
import { explained } from '../forms/automatic/database-errors.js';
import { FormError } from '../forms/form-error.js';
import { CSRF_PARAM } from '../forms/form.js';
import type { Page } from '../forms/page.js';
import type { FormRequest } from '../forms/request.js';
import { translate } from '../forms/text.js';
import { ownLink } from './links.js';
import { isLoginRefusal } from './login/connect-as.js';
import type { Access } from './session.js';

/** The forms that hold a user's typing. */
const WORTH_KEEPING = ['strings', 'row'];
/** What the page's script posts to. */
const BACKGROUND = ['string', 'similar'];
const UNKNOWN_OBJECT = ['42P01', '42883', '3F000'];

/** Holds what the user sent, so that an expired login or a lost database loses none of it. */
function sendAgainPage(
  failure: FormError,
  request: FormRequest,
  loginUrl: string | undefined,
): Page {
  const loggedOut = failure.text === LOG_IN_FIRST;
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
          {loggedOut && loginUrl && (
            <a class="button" href={loginUrl} target="_blank">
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

function asFormError(error: unknown, { context }: FormRequest, { own }: Access): FormError {
  if (own && isLoginRefusal(error)) {
    // The role's password has changed, or the role is gone.
    own.logOut(context);
    return new FormError(LOG_IN_FIRST, { status: 403 });
  }
  const known = explained(error);
  if (known instanceof FormError) return known;
  console.error(`pg-gettext: ${context.req.method} ${context.req.path}: ${String(error)}`);
  const { code = '' } = error as { code?: string };
  const text =
    UNKNOWN_OBJECT.includes(code) && String(error).includes('i18n')
      ? N_('This database lacks pg-gettext, or has an older version. Run its install.')
      : N_('Something went wrong. The editor’s log has the cause.');
  return new FormError(text, { status: 500 });
}

export function answerError(error: unknown, request: FormRequest, access: Access): Page | Response {
  const { context, id, params, translator } = request;
  const failure = asFormError(error, request, access);
  const loggedOut = failure.text === LOG_IN_FIRST;
  const posted = context.req.method === 'POST';
  const mayPassLater = loggedOut || failure.status >= 500;
  const loginUrl = access.loginUrl(
    request,
    posted || id === 'index' ? undefined : ownLink(request),
  );
  context.status(failure.status);
  if (posted && BACKGROUND.includes(id)) {
    return context.json({
      outcome: mayPassLater ? 'waiting' : 'refused',
      cause: translate(translator, loggedOut ? N_('Your login has expired.') : failure.text),
      loginUrl: loggedOut ? loginUrl : undefined,
    });
  }
  // A form with a wrong token may be another site's, and the user must not be asked to send that.
  const genuine = posted && params.get(CSRF_PARAM) === request.csrfToken;
  if (genuine && WORTH_KEEPING.includes(id) && mayPassLater)
    return sendAgainPage(failure, request, loginUrl);
  return loggedOut && loginUrl ? context.redirect(loginUrl, 303) : errorPage(failure.text, request);
}
