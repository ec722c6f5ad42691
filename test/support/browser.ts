// Pages in a real browser, closed when the running test ends.
import type { Browser, BrowserContextOptions } from 'playwright-core';
import { afterAll, onTestFinished } from 'vitest';
import { launchBrowser } from '../../scripts/editor/chromium.mjs';

let browser: Promise<Browser> | undefined;

afterAll(async () => {
  await (await browser)?.close();
  browser = undefined;
});

/** A blank page with storage of its own. The tests of one file share a browser. */
export async function newPage(options: BrowserContextOptions = {}) {
  browser ??= launchBrowser({ args: ['--autoplay-policy=no-user-gesture-required'] });
  const context = await (await browser).newContext({ viewport: { width: 1100, height: 800 }, ...options });
  onTestFinished(() => context.close());
  return context.newPage();
}
