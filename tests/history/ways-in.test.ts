import { join } from 'node:path';
import { expect, test } from 'vitest';
import { COMPAT, createLookAlike } from '../gnumed/look-alike.js';
import { createDatabase, createFolder, runCli } from '../harness/fixtures.js';
import { newestChange, revert, stateOf } from './helpers.js';

const GERMAN = `msgid ""
msgstr "Content-Type: text/plain; charset=UTF-8\\nPlural-Forms: nplurals=2; plural=n != 1;\\n"

msgid "red"
msgstr "rot"

msgid "blue"
msgstr ""

msgid "shoe"
msgid_plural "shoes"
msgstr[0] "Schuh"
msgstr[1] "Schuhe"
`;

test('an import into the wrong language is one change, and its plural rule is undone too', async () => {
  const db = await createDatabase();
  const [french, german] = [await db.login('french'), await db.login('german')];
  await db.install({ tables: [], roles: { byLanguage: { fr: french.role, de: german.role } } });
  await french.run(`
    select i18n.upd_tx('fr', 'red', 'rouge');
    insert into i18n.i18n_plural_rules values ('fr', 'nplurals=2; plural=n > 1;')`);
  const before = await stateOf(db.owner);
  const file = join(createFolder({ 'texts.po': GERMAN }), 'texts.po');
  const importAs = ({ url }) => runCli(['import', file, '--lang', 'fr', '--database', url]);

  expect((await importAs(german)).stderr).toContain('permission denied');
  expect(await stateOf(db.owner)).toEqual(before);

  expect(await importAs(french)).toMatchObject({ status: 0 });
  expect(await french.value(`select i18n.plural_forms('fr')`)).toContain('!=');
  expect(await revert(french, await newestChange(db.owner))).toEqual({ reverted: 2, spared: 0 });
  expect(await stateOf(db.owner)).toEqual(before);
});

test("GNUmed's takeover is no change, and its old names keep to the languages", async () => {
  const { db, doctor } = await createLookAlike();
  await db.install({ ...COMPAT, roles: { byLanguage: { de: doctor.role } } });
  expect(await doctor.rows('table i18n.v_history')).toEqual([]);

  for (const write of [
    `select i18n.upd_tx('%', 'ward', 'x')`,
    `insert into i18n.translations (lang, orig, trans) values ('%', 'bed', 'x')`,
    `update i18n.translations set trans = 'y' where lang = '%'`,
  ]) {
    await expect(doctor.run(write.replace('%', 'fr'))).rejects.toMatchObject({ code: '42501' });
    await doctor.run(write.replace('%', 'de'));
  }
  expect(await doctor.rows('select distinct db_user, lang from i18n.v_history')).toEqual([
    { db_user: doctor.role, lang: 'de' },
  ]);
});
