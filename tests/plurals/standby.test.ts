import { expect, test } from 'vitest';
import { generate } from '../../generator/generate.js';
import { Session } from '../harness/database.js';
import { startEmbedded } from '../harness/embedded-server.js';
import { defer } from '../harness/fixtures.js';

test('stored and built-in rules work on a standby', async () => {
  const primary = await startEmbedded();
  defer(() => primary.stop());
  const writer = await Session.open(primary.url);
  await writer.run(generate({ tables: [] })['migration.sql']);
  await writer.run(`insert into i18n.i18n_plural_rules values ('klg', 'nplurals=3; plural=n%3');
    insert into i18n.i18n_translations (lang, orig, trans, plurals)
    values ('klg', 'day', 'a', '{b,c}'), ('pl', 'day', 'a', '{b,c}')`);
  const standby = await primary.startStandby();
  defer(() => standby.stop());

  const reader = await Session.open(standby.url);
  expect(
    await reader.column(`select i18n.ngettext('day', 'days', 2, unnest('{klg,pl,de}'::text[]))
      where pg_is_in_recovery()`),
  ).toEqual(['c', 'b', 'days']);
});
