import { expect, test } from 'vitest';
import { startMail } from './mail-fixture.js';
import { Visitor } from './visitor.js';

const typed = { subject: 'Neue Wörter', body: 'Bitte\nübersetzen.' };

async function open(options?) {
  const mail = await startMail(options);
  return { ...mail, page: await new Visitor(mail.app.request).request('/') };
}

test('it shows the headers in a table, then the buttons, then the body', async () => {
  const { page } = await open();
  expect(page.all('table')[0].texts('.label')).toEqual(['From', 'To', 'Subject']);
  expect(page.html).toMatch(/<\/table>.*Send.*Cancel.*<textarea/s);
});

test('it goes to all who are ticked, from the user, with no header of the user’s', async () => {
  const { page, received } = await open();
  const subject = 'Neue Wörter\nBcc: other@example.org';
  const done = await page.submit({ ...typed, subject, sender: 'other@example.org' });
  expect(done.notice).toBe('The mail was sent.');
  expect(received).toMatchObject([
    { from: 'lead@example.org', to: ['de@example.org', 'fr@example.org'], text: `${typed.body}\n` },
  ]);
  expect(received[0].headers).not.toContain('bcc');
});

test('other addresses, long subjects and anonymous users are refused', async () => {
  const { page, received, login } = await open();
  const stranger = await page.submit({ ...typed, recipients: ['de@example.org', 'x@example.org'] });
  expect(stranger.errors).toEqual(['“x@example.org” is not one of the choices.']);
  const long = await page.submit({ ...typed, subject: 'x'.repeat(257) });
  expect(long.errors).toEqual(['Enter at most 256 characters.']);
  login.user = undefined;
  expect((await page.submit(typed)).status).toBe(403);
  expect(received).toEqual([]);
});

test('a failure is reported, and the text stays', async () => {
  const { page } = await open({ unknown: ['fr@example.org'] });
  const failed = await page.submit({ ...typed, recipients: 'fr@example.org' });
  expect(failed.notice).toMatch(/^The mail was not sent: .*No such mailbox/);
  expect(failed.value('body')).toBe(typed.body);
  expect((await page.submit(typed)).notice).toBe('The mail was sent, but not to fr@example.org.');
});
