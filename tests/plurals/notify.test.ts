import { once } from 'node:events';
import { expect, test } from 'vitest';
import { createDatabase } from '../harness/fixtures.js';

test('a new rule is announced', async () => {
  const db = await createDatabase();
  await db.install({ features: ['plurals'], tables: [] });
  await db.admin.run('listen i18n_catalog');
  const notified = once(db.admin.client, 'notification');
  await db.owner.run(
    `insert into i18n.i18n_plural_rules values ('KLG', 'nplurals=3; plural=6/n-1')`,
  );
  expect(await notified).toMatchObject([{ channel: 'i18n_catalog' }]);
});
