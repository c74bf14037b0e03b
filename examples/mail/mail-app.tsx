// A form that edits no row: a mail to translators.
import type { Hono } from 'hono';
import type { Transporter } from 'nodemailer';
import { N_ } from 'pg-gettext';
import {
  and,
  cancelButton,
  createForm,
  createFormsApp,
  FormError,
  hasParams,
  loggedIn,
  message,
  multipleChoiceField,
  stringField,
  submitButton,
  verbatim,
  type AppOptions,
  type Controller,
  type FieldParts,
  type FormRequest,
  type Renderer,
  type View,
} from 'pg-gettext/forms';

export interface MailOptions extends Pick<AppOptions, 'user' | 'translator'> {
  transport: Transporter;
  senderOf(request: FormRequest): string;
  /** The only people that it writes to. */
  translators(request: FormRequest): Promise<{ name: string; address: string }[]>;
}

const isBody = ({ name }: FieldParts): boolean => name === 'body';

/** The headers in a table, then the buttons, then the body. */
const mailRenderer: Partial<Renderer> = {
  layout({ error, fields, buttons }) {
    const headers = fields.filter((field) => !isBody(field));
    return [
      error,
      <table class="field-table">
        {headers.map((header) => (
          <tr>
            <td>{header.label}</td>
            <td>{[header.control, header.error]}</td>
          </tr>
        ))}
      </table>,
      this.buttons(buttons),
      this.fields(fields.filter(isBody)),
    ];
  },
};

const sendIcon = (
  <svg viewBox="0 0 16 16" aria-hidden="true">
    <path fill="currentColor" d="M1 2l14 6-14 6 2-5 6-1-6-1z" />
  </svg>
);

export function createMailApp({ transport, senderOf, translators, ...options }: MailOptions): Hono {
  const form = createForm({
    id: 'mail',
    action: '/send',
    renderer: 'mail',
    fields: {
      sender: stringField({
        label: N_('From'),
        maxLength: 320,
        initial: senderOf,
        attributes: { disabled: true },
      }),
      recipients: multipleChoiceField({
        label: N_('To'),
        required: true,
        choices: async (request) =>
          (await translators(request)).map(({ name, address }) => ({
            value: address,
            label: verbatim(`${name} <${address}>`),
          })),
        initial: async (request) => (await translators(request)).map(({ address }) => address),
      }),
      subject: stringField({ label: N_('Subject'), required: true, maxLength: 256 }),
      body: stringField({ label: N_('Message'), required: true, attributes: { rows: 12 } }),
    },
    buttons: [submitButton({ label: N_('Send'), icon: sendIcon }), cancelButton('/')],
  });

  const compose: View = {
    id: 'index',
    select: loggedIn,
    render: async (request) => ({
      title: N_('Mail to translators'),
      body: await form.render(request),
    }),
  };

  const send: Controller = {
    id: 'send',
    view: 'index',
    select: and(loggedIn, hasParams('subject', 'body')),
    async run(request) {
      const { sender, recipients, subject, body } = (await form.read(request)).values;
      const { rejected = [] } = await transport
        .sendMail({ from: sender, to: recipients, subject, text: body })
        .catch((cause: Error) => {
          const text = message(N_('The mail was not sent: {cause}'), { cause: cause.message });
          throw new FormError(text, { status: 502, cause });
        });
      return {
        redirect: '/',
        message:
          rejected.length === 0
            ? N_('The mail was sent.')
            : message(N_('The mail was sent, but not to {rejected}.'), {
                rejected: rejected.join(', '),
              }),
      };
    },
  };

  return createFormsApp({
    ...options,
    views: [compose],
    controllers: [send],
    renderers: { mail: mailRenderer },
  });
}
