// Visits the shop in German, on a server of its own: `npx tsx examples/shop/demo.ts [words]`.
import { withLanguage } from 'pg-gettext/client';
import { TestDatabase } from '../../tests/harness/database.js';
import { startServer } from '../../tests/harness/server.js';
import { listCategory, openShop, productPage, searchProducts } from './shop.js';

const typed = process.argv.slice(2).join(' ') || 'Haus';
const server = await startServer();
try {
  const database = await TestDatabase.create(server.url);
  try {
    await openShop(database.owner.client);
    await withLanguage(database.owner.client, 'de', async (client) => {
      console.log(`A search for "${typed}":`);
      console.table(await searchProducts(client, typed));
      console.log('The books, in alphabetical order:');
      console.table(await listCategory(client, 2));
      console.log('/de/alte-haeuser:', await productPage(client, 'alte-haeuser'));
    });
  } finally {
    await database.drop();
  }
} finally {
  await server.stop();
}
