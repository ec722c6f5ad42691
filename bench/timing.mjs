// Software timing of Trialdesk beside jsPsych: a 50 ms flash, then a key. Usage: node bench/timing.mjs [trials]
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { mean, sampleStandardDeviation } from 'simple-statistics';
import { launchBrowser } from '../scripts/editor/chromium.mjs';
import { Workbench } from '../scripts/editor/workbench.mjs';
import { observe } from './timing-observer.mjs';

const ROOT = resolve(import.meta.dirname, '..');
const TRIALS = Number(process.argv[2] ?? 100);
const FRAME_MS = 1000 / 60;
const SCREEN = { width: 1280, height: 720 };

const ENDINGS = {
  'Flip; WaitSecs; Flip': "WaitSecs(0.05); Screen('Flip', w);",
  'Flip with when': "Screen('Flip', w, onset + 0.05);",
};

const script = (ending) => `
[w, rect] = Screen('OpenWindow', 0, 0);
d = initEasyKeys('timing', 'P01', 'default_respmap', makeMap({'seen'}, 1, {'f'}), 'prompt_dur', Inf);
waitForKeyboard('space');
for i = 1:${TRIALS}
    WaitSecs(0.2);
    Screen('FillRect', w, 255, CenterRect([0 0 200 200], rect));
    onset = Screen('Flip', w);
    ${ending}
    d = easyKeys(d, 'onset', onset);
end
file = fopen('rts.txt', 'w');
fprintf(file, '%.6f\\n', 1000 * d.trials.rt);
fclose(file);`;

/** Responds a while after each flash, at no fixed point of a frame, and returns what the observer saw. */
async function respond(frame, keyboard) {
  await sleep(1000);
  await keyboard.press('Space');
  for (let trial = 0; trial < TRIALS; trial++) {
    await frame.evaluate((index) => window.observer.flashEnded(index), trial);
    await sleep(100 + 100 * Math.random());
    await keyboard.press('f');
  }
  return frame.evaluate(() => window.observer.flashes);
}

async function observedPage(browser) {
  const page = await browser.newPage({ viewport: SCREEN, screen: SCREEN });
  await page.addInitScript(observe);
  return page;
}

async function jsPsych(browser) {
  const page = await observedPage(browser);
  await page.goto('about:blank');
  for (const name of ['jspsych', '@jspsych/plugin-html-keyboard-response']) {
    await page.addScriptTag({ path: join(ROOT, 'node_modules', name, 'dist/index.browser.js') });
  }
  const rts = page.evaluate(async (trials) => {
    const [experiment, type] = [window.initJsPsych(), window.jsPsychHtmlKeyboardResponse];
    const stimulus = '<div class="patch" style="width: 200px; height: 200px; background: white"></div>';
    const flash = { type, stimulus, stimulus_duration: 50, choices: ['f'], post_trial_gap: 200 };
    await experiment.run([
      { type, stimulus: '', choices: [' '] },
      ...Array.from({ length: trials }, () => ({ ...flash })),
    ]);
    return experiment.data.get().select('rt').values.slice(1);
  }, TRIALS);
  const result = { flashes: await respond(page, page.keyboard), rts: await rts };
  await page.close();
  return result;
}

async function inBrowser(browser, folder) {
  const run = spawn(process.execPath, [join(ROOT, 'dist/cli.js'), 'run', 'timing.m', '--participant', 'P01'], {
    cwd: folder,
  });
  const ended = once(run, 'close');
  const page = await observedPage(browser);
  await page.goto(/http:\S+/.exec(await once(run.stderr, 'data'))[0]);
  await page.getByRole('button', { name: 'Start' }).click();
  await page.locator('.stage.listening').waitFor();
  const flashes = await respond(page, page.keyboard);
  await ended;
  await page.close();
  return flashes;
}

async function inVSCode(folder) {
  const vscode = await Workbench.open(folder);
  try {
    await vscode.openFile('timing.m');
    await vscode.runCommand('Trialdesk: Pilot experiment');
    const pilot = await vscode.webview('pilot');
    await pilot.locator('.stage.listening').waitFor();
    // The stage keeps keys from later listeners, so it has to start again after the observer.
    await pilot.evaluate(observe);
    await pilot.getByRole('button', { name: 'Restart' }).click();
    await sleep(3000);
    await pilot.locator('.stage.listening').waitFor();
    const flashes = await respond(pilot, vscode.page.keyboard);
    await vscode.webview('summary');
    return flashes;
  } finally {
    await vscode.close();
  }
}

async function trialdesk(ending, perform) {
  const folder = mkdtempSync(join(tmpdir(), 'trialdesk-timing-'));
  try {
    writeFileSync(join(folder, 'timing.m'), script(ending));
    const flashes = await perform(folder);
    return { flashes, rts: readFileSync(join(folder, 'rts.txt'), 'utf8').trim().split('\n').map(Number) };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function summary({ flashes, rts }) {
  const errors = rts.map((rt, i) => rt - (flashes[i].key - flashes[i].onset));
  const right = flashes.filter(({ onset, offset }) => Math.round((offset - onset) / FRAME_MS) === 3);
  return {
    'RT error mean (ms)': Number(mean(errors).toFixed(3)) || 0,
    'RT error SD (ms)': Number(sampleStandardDeviation(errors).toFixed(3)),
    'lasted 3 frames': `${right.length} of ${flashes.length}`,
  };
}

const rows = {};
const browser = await launchBrowser();
console.log(
  `Timing in Chromium ${browser.version()}, ${TRIALS} trials a row of a 50 ms flash; software timing by an in-page observer`,
);
rows['jsPsych 8'] = summary(await jsPsych(browser));
for (const [name, ending] of Object.entries(ENDINGS)) {
  rows[`trialdesk run: ${name}`] = summary(await trialdesk(ending, (folder) => inBrowser(browser, folder)));
}
await browser.close();
for (const [name, ending] of Object.entries(ENDINGS)) {
  rows[`pilot panel: ${name}`] = summary(await trialdesk(ending, inVSCode));
}
console.table(rows);
