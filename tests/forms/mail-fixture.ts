import { once } from 'node:events';
import { buffer } from 'node:stream/consumers';
import { createTransport } from 'nodemailer';
import PostalMime from 'postal-mime';
import { SMTPServer } from 'smtp-server';
import { createMailApp } from '../../examples/mail/mail-app.js';
import { defer } from '../harness/fixtures.js';

/** The mail example, with an SMTP server of its own that refuses the addresses in `unknown`. */
export async function startMail({ user = { name: 'lead' }, unknown = [] } = {}) {
  const received = [];
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    onRcptTo: ({ address }, _session, done) =>
      done(unknown.includes(address) ? new Error('No such mailbox') : undefined),
    async onData(stream, { envelope }, done) {
      const { from, subject, text, headers } = await PostalMime.parse(await buffer(stream));
      const to = envelope.rcptTo.map(({ address }) => address);
      received.push({
        from: from.address,
        to,
        subject,
        text,
        headers: headers.map(({ key }) => key),
      });
      done();
    },
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  defer(() => new Promise((resolve) => server.close(resolve)));
  const login = { user };
  const app = createMailApp({
    transport: createTransport({ host: '127.0.0.1', port: server.server.address().port }),
    user: () => login.user,
    senderOf: (request) => `${request.user.name}@example.org`,
    translators: async () => [
      { name: 'German team', address: 'de@example.org' },
      { name: 'French team', address: 'fr@example.org' },
    ],
  });
  return { app, received, login };
}
