// `make screenshots`: takes the pictures of docs/translating.md on the clinic example. Needs Chromium.
import { chromium, type Page } from 'playwright-core';
import { startClinic } from '../examples/clinic/start-clinic.js';
import { startEditor } from '../src/editor/server.js';
import { findProgram } from '../tests/harness/programs.js';

const SCENE = `
  insert into i18n.i18n_languages values ('ar');
  insert into document_type (name) values ('lab result'), ('referral letters');
  select i18n.i18n('Room %d: %s'), i18n.upd_tx('ar', 'Room %d: %s', 'الغرفة %d: %s');
  select i18n.upd_tx('ar', 'Call %s at {time}', 'اتصل بـ %s عند {time}');
  select i18n.upd_tx('de', 'Call %s at {time}', '%s um {time} anrufen')`;

const MORE_LANGUAGES = `
  insert into i18n.i18n_translations (lang, orig, trans, fuzzy) values
    ('es', 'sister', 'hermana', true), ('it', 'sister', 'sorella', false),
    ('nl', 'sister', 'zus', false), ('pl', 'sister', 'siostra', false)`;

async function shoot(page: Page, name: string, height: number): Promise<void> {
  await page.setViewportSize({ width: 1100, height });
  await page.evaluate('scrollTo(0, 0)');
  await page.screenshot({ path: `docs/images/${name}.png` });
}

async function press(page: Page, name: string): Promise<void> {
  await Promise.all([page.waitForEvent('load'), page.getByRole('button', { name }).click()]);
}

async function translate(page: Page, source: string, text: string, state: string): Promise<void> {
  const input = page.getByLabel(`Translation of “${source}”`);
  await input.fill(text);
  await input.press('Enter');
  await page.locator(`[data-save=${state}]`, { has: input }).waitFor();
}

const { database, stop } = await startClinic();
const editor = await startEditor({ database: database.url, port: 0 });
const browser = await chromium.launch({ executablePath: findProgram('chromium') });
try {
  await database.owner.run(SCENE);
  const page = await browser.newPage({ baseURL: editor.url, locale: 'en' });
  page.on('dialog', (dialog) => void dialog.accept());
  const { username, password } = new URL(database.url);
  await page.goto('/');
  await page.fill('[name=role]', username);
  await page.fill('[name=password]', password);
  await press(page, 'Log in');
  await shoot(page, 'languages', 570);

  await page.goto('/strings?lang=de&state=missing');
  await translate(page, 'Room %d: %s', '%s: Zimmer %d', 'refused');
  await translate(page, 'lab result', 'Laborbefund', 'saved');
  await page.locator('.suggestions li').first().waitFor();
  await shoot(page, 'editor', 790);

  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto('/strings?lang=ar&state=translated&beside=de');
  await shoot(page, 'arabic', 540);
  await page.emulateMedia({ colorScheme: 'light' });

  await page.goto('/strings?lang=de&q=doctor&beside=');
  await translate(page, 'family doctor', 'Hausärztin oder Hausarzt', 'saved');
  await page.goto('/files');
  await page.setInputFiles('[type=file]', 'examples/clinic/locale/de.po');
  await press(page, 'Upload');
  await shoot(page, 'upload', 480);
  await press(page, 'Load the file');
  await page.goto('/history');
  await shoot(page, 'history', 680);

  await database.owner.run(MORE_LANGUAGES);
  await page.goto('/row?table=public.relationship&key=1');
  await shoot(page, 'row', 860);
} finally {
  await browser.close();
  await editor.close();
  await stop();
}
