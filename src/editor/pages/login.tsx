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
import { backLink } from '../links.js';
import type { Logins } from '../login/logins.js';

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

export function loginView(database: string): View {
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

export function loginControllers(logins: Logins): Controller[] {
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
      run({ context }) {
        logins.logOut(context);
        return { redirect: '/login', message: N_('You are logged out.') };
      },
    },
  ];
}
