// Finds, installs and launches the Chromium-family browser that tests, benchmarks and screenshots drive.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';
import { chromium } from 'playwright-core';

/** The headless shell is Chromium without its windows and menus, and leaves more of the machine to the tests. */
const DEBIAN_PACKAGES = ['chromium-headless-shell', 'chromium'];
const COMMANDS = [...DEBIAN_PACKAGES, 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const MAC_APPS = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
const WINDOWS_APPS = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'];
const ADVICE =
  'No browser was found. Run `npx playwright-core install --with-deps chromium`, ' +
  'or set TRIALDESK_BROWSER to the path of Chromium, Chrome or Edge.';

function findBrowser() {
  const { TRIALDESK_BROWSER, PATH = '', PROGRAMFILES, LOCALAPPDATA } = process.env;
  if (TRIALDESK_BROWSER) {
    if (!existsSync(TRIALDESK_BROWSER)) throw new Error(`TRIALDESK_BROWSER names no file: ${TRIALDESK_BROWSER}`);
    return TRIALDESK_BROWSER;
  }
  const programFolders = [PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA].filter(Boolean);
  return [
    ...COMMANDS.flatMap((command) => PATH.split(delimiter).map((folder) => join(folder, command))),
    ...MAC_APPS.map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`),
    ...programFolders.flatMap((folder) => WINDOWS_APPS.map((app) => join(folder, app))),
    chromium.executablePath(),
  ].find((path) => existsSync(path) && starts(path));
}

/** Ubuntu's `chromium-browser` can be a stub that only says to install a snap. */
function starts(path) {
  return process.platform !== 'linux' || spawnSync(path, ['--version']).status === 0;
}

function succeeds(command, ...args) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync(command, args, { stdio: 'inherit', env }).status === 0;
}

export function ensureBrowser() {
  if (findBrowser()) return;
  console.error('Installing Chromium for the tests...');
  if (process.getuid?.() === 0 && succeeds('apt-get', 'update', '-qq')) {
    for (const name of DEBIAN_PACKAGES) {
      succeeds('apt-get', 'install', '-qq', '-y', '--no-install-recommends', name, 'fonts-liberation');
      if (findBrowser()) return;
    }
  }
  const playwright = dirname(createRequire(import.meta.url).resolve('playwright-core/package.json'));
  succeeds(process.execPath, join(playwright, 'cli.js'), 'install', '--no-shell', 'chromium');
  if (!findBrowser()) throw new Error(ADVICE);
}

/** With no display, Chromium would emulate a graphics card, which costs far more than drawing without one. */
export function launchBrowser({ args = [], ...options } = {}) {
  const executablePath = findBrowser();
  if (!executablePath) throw new Error(ADVICE);
  return chromium.launch({ executablePath, args: ['--disable-gpu', ...args], ...options });
}
