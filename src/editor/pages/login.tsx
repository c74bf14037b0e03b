import { N_ } from '../../client/translator.js';
import {
  createForm,
  message,
  passwordInput,
  stringField,
  submitButton,
  textInput,
  type Controller,
  type View,
} from '../../forms/index.js';
import { translate } from '../../forms/text.js';
import { backLink, link } from '../links.js';
import type { Logins } from '../login/logins.js';
import type { Access } from '../session.js';

const form = createForm({
  id: 'login',
  fields: {
    role: stringField({
      label: N_('Role'),
      required: true,
      widget: textInput({ autocomplete: 'username', autocapitalize: 'none', autofocus: true }),
    }),
    password: stringField({
      label: N_('Password'),
      widget: passwordInput({ autocomplete: 'current-password' }),
    }),
  },
  buttons: [submitButton({ label: N_('Log in') })],
});

function loginView(database: string): View {
  const lead = message(N_('Use your PostgreSQL role for the database {database}.'), { database });
  return {
    id: 'login',
    render: async (request) => ({
      title: N_('Log in'),
      body: (
        <div class="card narrow">
          <p class="lead">{translate(request.translator, lead)}</p>
          {await form.render(request)}
        </div>
      ),
    }),
  };
}

function loginControllers(logins: Logins): Controller[] {
  return [
    {
      id: 'login',
      async run(request) {
        const { role, password } = (await form.read(request)).values;
        await logins.logIn(request.context, role, password);
        return { redirect: backLink(request) };
      },
    },
    {
      id: 'logout',
      run(request) {
        logins.logOut(request.context);
        return { redirect: link(request, 'login'), message: N_('You are logged out.') };
      },
    },
  ];
}

/** Access by a PostgreSQL role and its password. */
export function ownLogin(logins: Logins, database: string): Access {
  return {
    find: (context) => logins.find(context),
    loginUrl: (request, back) => link(request, 'login', { back }),
    own: {
      view: loginView(database),
      controllers: loginControllers(logins),
      logOut: (context) => logins.logOut(context),
    },
  };
}
