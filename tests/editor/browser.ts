import axe from 'axe-core';
import { chromium } from 'playwright-core';
import { defer } from '../harness/fixtures.js';
import { findProgram } from '../harness/programs.js';
import { credentials } from './fixture.js';

export const executablePath = findProgram('chromium') ?? findProgram('chromium-browser');
const OFFLINE = [
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/** Script errors, breaches of the content security policy, and requests to other hosts. */
export const faults = [];

export async function launch() {
  const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', ...OFFLINE] });
  defer(() => browser.close());
  return browser;
}

export async function newPage(browser, options = {}) {
  const context = await browser.newContext({ locale: 'en', ...options });
  defer(() => context.close());
  context.on('weberror', (error) => faults.push(error.error().message));
  context.on(
    'console',
    (line) => /Content Security/i.test(line.text()) && faults.push(line.text()),
  );
  context.on(
    'request',
    (request) => /^(data:|http:..127\.0\.0\.1:)/.test(request.url()) || faults.push(request.url()),
  );
  context.on('dialog', (dialog) => dialog.accept());
  return context.newPage();
}

/** Does something that leads to another page, and waits for that. */
export const leading = (page, action) => Promise.all([page.waitForEvent('load'), action()]);
export const press = (page, name) =>
  leading(page, () => page.getByRole('button', { name }).first().click());
export const inputFor = (page, source) => page.getByLabel(`Translation of “${source}”`);
export const entryFor = (page, source) => page.locator('.entry', { has: inputFor(page, source) });
export const untilState = (page, source, state) =>
  entryFor(page, source)
    .and(page.locator(`[data-save=${state}]`))
    .waitFor();

export async function fillLogin(page, session) {
  for (const [name, value] of Object.entries(credentials(session)))
    await page.fill(`[name=${name}]`, value);
  await leading(page, () => page.keyboard.press('Enter'));
}

/** In the light and in the dark scheme. */
export async function seriousFaults(page) {
  await page.evaluate(axe.source);
  const found = [];
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    // Nothing but the colours differs.
    const only =
      colorScheme === 'dark' ? { runOnly: ['color-contrast', 'link-in-text-block'] } : {};
    const { violations } = await page.evaluate(
      `axe.run(${JSON.stringify({ resultTypes: ['violations'], ...only })})`,
    );
    for (const { id, impact, nodes } of violations) {
      if (['serious', 'critical'].includes(impact))
        found.push(`${page.url()}, ${colorScheme}: ${id}: ${nodes[0].html}`);
    }
  }
  return found;
}
