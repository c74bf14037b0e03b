import { expect, test } from 'vitest';
import { createDatabase } from '../harness/fixtures.js';
import { inputOf, logIn, serve } from './fixture.js';

test('the editor works in a database without the optional features, and names what a page lacks', async () => {
  const db = await createDatabase();
  await db.owner.run(
    `create table colour (id integer primary key, name text); insert into colour values (1, 'red')`,
  );
  await db.install({
    features: [],
    languages: ['de'],
    tables: [{ table: 'colour', translate: ['name'] }],
  });
  await db.owner.run(`select i18n.register_key('file', '', 'files')`);
  const visitor = await logIn(await serve(db.url), db.owner);
  for (const path of [
    '',
    'tables',
    'rows?table=public.colour',
    'strings?state=stale',
    'strings?state=failing',
    'download?lang=de&format=po',
  ]) {
    expect((await visitor.request(`/${path}`)).status, path).toBe(200);
  }
  expect((await visitor.request('/history')).notice).toContain('the feature “history”');

  expect((await visitor.request('/sources')).notice).toContain('the feature “catalogs”');

  const page = await visitor.request('/strings');
  expect(page.text).toContain('the feature “plurals”');
  expect((await page.submit({ [inputOf(page, 'file')]: 'Datei' })).notice).toBe(
    'Saved 1 translation.',
  );
  await (
    await visitor.request('/row?table=public.colour&key=1')
  ).submit({ 'translation.de.name': 'rot' });
  const preview = await (
    await visitor.request('/files')
  ).submit({ file: new File(['orig,trans\nred,knallrot\n'], 'de.csv') });
  expect(preview.texts('.old')).toEqual(['rot']);
  expect((await preview.submit()).notice).toContain('changed 1,');
});
