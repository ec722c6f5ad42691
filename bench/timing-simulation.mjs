// How long `trialdesk run --simulate` takes, as a whole process, for 20 minutes of trials, many more, and polling.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { median } from 'simple-statistics';

const CLI = resolve(import.meta.dirname, '../dist/cli.js');
const SECONDS_A_TRIAL = 2;

const script = (trials) => `
w = Screen('OpenWindow', 0, 0);
d = initEasyKeys('speed', participantId(), 'default_respmap', makeMap({'old', 'new'}, [1 0], {'f', 'j'}), ...
    'condmap', makeMap({'old', 'new'}), 'prompt_dur', 1.5, 'trigger_next', false);
correct = 0;
for i = 1:${trials}
    DrawFormattedText(w, '+', 'center', 'center', 255);
    Screen('Flip', w);
    WaitSecs(0.5);
    DrawFormattedText(w, sprintf('word %d', i), 'center', 'center', 255);
    d = easyKeys(d, 'onset', Screen('Flip', w), 'stim', sprintf('word %d', i), 'cond', 1 + mod(i, 2), 'cresp', {'f'});
    correct = correct + d.trials.acc(end);
end`;

const POLLING = 'start = GetSecs; while GetSecs < start + 60, KbCheck; end';

function secondsToSimulate(source) {
  const folder = mkdtempSync(join(tmpdir(), 'trialdesk-simulation-'));
  try {
    writeFileSync(join(folder, 'speed.m'), source);
    const start = performance.now();
    execFileSync(process.execPath, [CLI, 'run', 'speed.m', '--simulate'], { cwd: folder, stdio: 'pipe' });
    return (performance.now() - start) / 1000;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

const medianSeconds = (source) => Number(median([1, 2, 3].map(() => secondsToSimulate(source))).toFixed(2));

console.log('Simulating one participant, median of 3 runs');
console.table(
  [600, 6000, 12_000].map((trials) => ({
    trials,
    minutes: (trials * SECONDS_A_TRIAL) / 60,
    seconds: medianSeconds(script(trials)),
  })),
);
console.log(`One minute of a GetSecs and KbCheck loop: ${medianSeconds(POLLING)} s`);
