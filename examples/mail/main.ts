// Serves the mail form on loopback: `npx tsx examples/mail/main.ts`. With SMTP_URL set it sends
// through that server, and else it prints each mail.
import { randomBytes } from 'node:crypto';
import { serve } from '@hono/node-server';
import { Hono } from 'hono';
import { basicAuth } from 'hono/basic-auth';
import { createTransport, type Transporter } from 'nodemailer';
import { translationsFromCatalogs } from 'pg-gettext';
import { createMailApp } from './mail-app.js';

function printingTransport(): Transporter {
  return createTransport({ jsonTransport: true }).use('compile', ({ data }, done) => {
    console.log({ from: data.from, to: data.to, subject: data.subject, text: data.text });
    done();
  });
}

const { SMTP_URL } = process.env;
const login = { username: 'coordinator', password: randomBytes(9).toString('base64url') };

// Model-translated. An application would load its catalogs from files or from the database.
const GERMAN = {
  'Mail to translators': 'Mail an das Übersetzungsteam',
  From: 'Von',
  To: 'An',
  Subject: 'Betreff',
  Message: 'Nachricht',
  Send: 'Senden',
  'The mail was sent.': 'Die Mail wurde gesendet.',
  'The mail was sent, but not to {rejected}.': 'Die Mail wurde gesendet, aber nicht an {rejected}.',
  'The mail was not sent: {cause}': 'Die Mail wurde nicht gesendet: {cause}',
};
const entries = Object.entries(GERMAN).map(([orig, text]) => ({
  context: '',
  orig,
  forms: [text],
}));
const { translator, negotiate } = translationsFromCatalogs([{ lang: 'de', entries }]);

const mailApp = createMailApp({
  translator: ({ req }) => translator(negotiate(req.header('Accept-Language'))),
  transport: SMTP_URL ? createTransport(SMTP_URL) : printingTransport(),
  // basicAuth, below, lets nobody else through.
  user: () => ({ name: login.username }),
  senderOf: ({ user }) => `${user?.name}@example.org`,
  translators: async () => [
    { name: 'German team', address: 'de@example.org' },
    { name: 'French team', address: 'fr@example.org' },
  ],
});

const app = new Hono().use(basicAuth(login)).route('/', mailApp);
serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 }, ({ port }) => {
  console.log(`http://127.0.0.1:${port}/  user: ${login.username}  password: ${login.password}`);
});
