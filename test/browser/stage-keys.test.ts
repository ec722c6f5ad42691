import { expect, test } from 'vitest';
import { scratch } from '../support/files';
import { sitDown } from '../support/participant';
import { savedSession } from '../support/run';
import { STROOP, watchStroop } from '../support/stroop';

const keyTrials = (trials: number) => `
w = Screen('OpenWindow', 0, 0);
keys = {'f', 'j', 'z', '1', 'ESCAPE'};
d = initEasyKeys('keys', participantId(), 'default_respmap', makeMap(keys, 1:5, keys), 'prompt_dur', Inf);
for i = 1:${trials}
    onset = Screen('Flip', w);
    fprintf('trial %d\\n', i);
    d = easyKeys(d, 'onset', onset, 'stim', sprintf('item %d', randi(1e6)));
end`;

const P01 = ['keys.m', '--participant', 'P01'];

test('a participant does the Stroop example, and their responses are saved in Raw', async () => {
  const folder = scratch({ 'stroop.m': STROOP });
  const { page, run } = await sitDown(folder, ['stroop.m', '--participant', 'P01']);
  const stroop = await watchStroop(page, page);
  await stroop.begin();
  expect(await page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  expect(await page.getByText('PILOT').count()).toBe(0);
  const named = await stroop.nameInks(12, [3]);
  await page.getByRole('heading', { name: 'Finished' }).waitFor();

  expect(await run.ended).toBe(0);
  const session = savedSession(folder);
  expect(session).toMatchObject({ origin: 'participant', unfinished: false });
  expect(session.path).toMatch(/Raw.stroop.P01/);
  expect(session.texts('resp_str')).toEqual(named);
  expect(session.numbers('acc')).toEqual([1, 1, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1]);
  expect(Math.min(...session.numbers('refresh_hz'))).toBeGreaterThan(0);
});

test('keys count as a participant means them', async () => {
  const folder = scratch({ 'keys.m': keyTrials(8) });
  const { page, run, sees, key } = await sitDown(folder, P01);

  await sees('trial 1');
  const together = Date.now() / 1000;
  await Promise.all([key('keyDown', 'f', 'KeyF', together + 0.5), key('keyDown', 'j', 'KeyJ', together + 0.505)]);
  await Promise.all([key('keyUp', 'f', 'KeyF'), key('keyUp', 'j', 'KeyJ')]);
  await key('keyDown', 'z', 'KeyY', together + 0.6);
  await key('keyUp', 'z', 'KeyY');

  await sees('trial 2');
  await page.keyboard.down('f');
  await sees('trial 3');
  for (let repeat = 0; repeat < 3; repeat++) await page.keyboard.down('f');
  await page.keyboard.up('f');
  await page.keyboard.press('Shift+J');

  const ones = [
    ['1', 'Numpad1'],
    ['End', 'Numpad1'],
    ['&', 'Digit1'],
    ['!', 'Digit1'],
  ];
  for (const [i, [typed, code]] of ones.entries()) {
    await sees(`trial ${4 + i}`);
    await key('keyDown', typed, code);
    await key('keyUp', typed, code);
  }
  await sees('trial 8');
  await page.keyboard.press('Escape');

  expect(await run.ended).toBe(0);
  expect(savedSession(folder).texts('resp_str')).toEqual(['z', 'f', 'j', '1', '1', '1', '1', 'ESCAPE']);
});

test('closing the tab after 3 of 5 trials keeps them, and the session is resumed from there', async () => {
  const folder = scratch({ 'keys.m': keyTrials(5) });
  const first = await sitDown(folder, P01);
  for (const trial of [1, 2, 3]) await first.sees(`trial ${trial}`).then(() => first.page.keyboard.press('f'));
  await first.sees('trial 4');
  await first.page.close();
  expect(await first.run.ended).toBe(1);
  expect(first.run.stderr).toContain('--resume');
  const before = savedSession(folder);
  expect(before).toMatchObject({ unfinished: true, trials: { height: 3 } });

  const second = await sitDown(folder, [...P01, '--resume']);
  for (const trial of [4, 5]) await second.sees(`trial ${trial}`).then(() => second.page.keyboard.press('j'));
  expect(await second.run.ended).toBe(0);
  const after = savedSession(folder);
  expect(after.unfinished).toBe(false);
  expect(after.texts('resp_str')).toEqual(['f', 'f', 'f', 'j', 'j']);
  expect(after.numbers('rt').slice(0, 3)).toEqual(before.numbers('rt'));
  expect(after.numbers('onset')).toEqual(after.numbers('onset').toSorted((a, b) => a - b));
});

test('a pilot is marked on the screen and in its data; a pause is deaf, and marks its trial', async () => {
  const folder = scratch({ 'keys.m': keyTrials(3) });
  const { page, run, sees } = await sitDown(folder, [...P01, '--pilot']);
  await sees('trial 1');
  expect(await page.getByText('PILOT', { exact: true }).isVisible()).toBe(true);
  await page.keyboard.press('f');
  await sees('trial 2');
  await page.keyboard.press('Shift+Escape');
  await page.keyboard.press('f');
  await page.getByRole('button', { name: 'Carry on' }).click();
  await page.getByRole('heading', { name: 'Paused' }).waitFor({ state: 'hidden' });
  await page.keyboard.press('j');
  await sees('trial 3');
  await page.keyboard.press('Shift+Escape');
  await page.getByRole('button', { name: 'Stop the experiment' }).click();

  expect(await run.ended).toBe(1);
  const session = savedSession(folder);
  expect(session).toMatchObject({ origin: 'pilot', unfinished: true });
  expect(session.path).toMatch(/Pilot.keys.P01/);
  expect(session.texts('resp_str')).toEqual(['f', 'j']);
  expect(session.numbers('focus_lost')).toEqual([0, 1]);
});

test('no picture comes early, and one that comes late is counted against its trial', async () => {
  const folder = scratch({
    'late.m': `
      w = Screen('OpenWindow', 0, 0);
      frame = Screen('GetFlipInterval', w);
      d = initEasyKeys('late', 'P', 'default_respmap', makeMap({'f'}, 1, {'f'}), 'prompt_dur', 0.1);
      first = Screen('Flip', w);
      while GetSecs < first + 0.5, end
      second = Screen('Flip', w, first + 0.1);
      d = easyKeys(d);
      third = Screen('Flip', w);
      WaitSecs(0.2);
      waited = Screen('Flip', w) - third;
      fprintf('%d %d', d.trials.late_frames(1) >= 0.3 / frame, waited > 0.2 - frame);`,
  });
  const { run } = await sitDown(folder, ['late.m', '--pilot']);
  await run.ended;
  expect(run.stdout).toBe('1 1');
});

test('a key pressed while the script is busy is timed by its own timestamp, and polls and queues see keys', async () => {
  const folder = scratch({
    'busy.m': `
      w = Screen('OpenWindow', 0, 0);
      KbQueueCreate; KbQueueStart;
      onset = Screen('Flip', w);
      disp('press');
      while ~KbCheck, end
      seen = GetSecs;
      WaitSecs(0.3);
      [~, ~, ~, rt] = multiChoice(600, {'f'}, [], [], onset);
      [~, first] = KbQueueCheck;
      fprintf('%d %d\\n', onset + rt / 1000 <= seen, abs(first(KbName('f')) - onset - rt / 1000) < 1e-9);`,
  });
  const { page, run, sees } = await sitDown(folder, ['busy.m', '--pilot']);
  await sees('press');
  await page.keyboard.down('f');
  await run.ended;
  expect(run.stdout).toBe('press\n1 1\n');
});
