import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import type { Screen } from '../../../src/protocol/preview';
import { PreviewRun } from '../../../src/runner/preview/preview-run';
import { trialdesk } from '../../support/cli';
import { ROOT, scratch } from '../../support/files';

const CHOICES = { seed: 1, makesMistakes: false, answers: new Map<string, string>() };
/** Three lines, so a test's own code starts on line 4. */
const SET_UP = `w = easyLaunch();
d = initEasyKeys('task', participantId(), 'default_respmap', makeMap({'yes', 'no'}, [1 0], {'f', 'j'}), 'prompt_dur', 2);
say = @(text) DrawFormattedText(w, text, 'center', 'center');
`;

function start(script: string, choices = {}, patience = 100) {
  return new PreviewRun({ script, dataFolder: join(script, '../Participant Data'), ...CHOICES, ...choices }, patience);
}

async function finished(run: PreviewRun) {
  const storyboard = await run.ended;
  const stillOf = ({ still }: Screen) => run.stills[still!];
  const textOf = (screen: Screen) => stillOf(screen).ops.flatMap((op) => (op.kind === 'text' ? op.text : []));
  const texts = storyboard.screens.map((screen) => (screen.still === undefined ? undefined : textOf(screen).join(' ')));
  return { ...storyboard, run, stillOf, texts, trials: storyboard.screens.filter(({ trial }) => trial) };
}

const fileOf = (source: string) => join(scratch({ 'task.m': source }), 'task.m');
const preview = (source: string, choices = {}) => finished(start(fileOf(source), choices));
const example = (path: string) => finished(start(join(ROOT, 'examples', path)));

describe('the examples', () => {
  it('Stroop: every screen, its timing and correct key, the design and the running time', async () => {
    const { screens, trials, texts, designs, seconds, ending } = await example('stroop/stroop.m');
    expect(ending).toEqual({ kind: 'completed' });
    expect(screens).toHaveLength(1 + 2 * 24 + 1);
    expect(screens[0].pace).toEqual({ until: 'space', limit: Infinity });
    expect([texts[1], screens[1].duration]).toEqual(['+', expect.closeTo(0.5)]);
    for (const { trial, pace } of trials) {
      const [word, ink] = trial!.stim!.toLowerCase().split(' in ');
      expect(trial).toMatchObject({ correct: [ink[0]], condition: word === ink ? 'congruent' : 'incongruent' });
      expect(pace!.limit).toBeCloseTo(2);
    }
    const cells = ['congruent', 'incongruent'].map((level) => ({ levels: [level], trials: 12, byBlock: [6, 6] }));
    expect(designs).toEqual([{ experiment: 'stroop', factors: ['cond'], blocks: [1, 2], cells }]);
    // Instructions, 24 times fixation and response, and the goodbye. A response may cost up to a frame more.
    expect(seconds - (0.6 + 24 * 1.1 + 2)).toSatisfy((extra: number) => extra >= 0 && extra < 26 / 60);
  });

  it('go/no-go: a trial at a fixed pace belongs to its stimulus and not to the screen after it', async () => {
    const { trials, stillOf } = await example('go-no-go/goNoGo.m');
    const noGo = trials.find(({ trial }) => trial!.condition === 'no-go')!;
    expect(trials).toHaveLength(40);
    expect([noGo.trial!.correct, noGo.pace, noGo.duration]).toEqual([[null], undefined, expect.closeTo(0.4)]);
    expect(stillOf(noGo).ops).toMatchObject([{ kind: 'rect' }]);
  });

  it('typing, sliders and dragging: the control is part of the picture', async () => {
    const typed = await example('cued-recall/cuedRecall.m');
    expect(typed.trials.filter((screen) => typed.stillOf(screen).textBox)).toHaveLength(8);
    expect(typed.trials.find(({ trial }) => trial!.stim === 'WINTER')!.trial!.correct).toEqual(['scarf']);
    const rated = await example('rating-scale/ratingScale.m');
    expect(rated.texts.filter((text) => text?.includes('very pleasant'))).toHaveLength(8);
    const dragged = await example('picture-arrangement/demoEasyScale_drag.m');
    expect(dragged.stillOf(dragged.trials[0]).ops.filter(({ kind }) => kind === 'image')).toHaveLength(4);
  });
});

describe('screens', () => {
  it('keeps a masked prime whole, and puts its trial on the screen that the onset names', async () => {
    const { texts, screens } = await preview(`${SET_UP}
      for text = {'###', 'nurse', '&&&'}, say(text{1}); Screen('Flip', w); end
      say('DOCTOR'); onset = Screen('Flip', w); WaitSecs(0.2);
      say('?'); Screen('Flip', w);
      d = easyKeys(d, 'onset', onset);`);
    expect(texts).toEqual(['###', 'nurse', '&&&', 'DOCTOR', '?']);
    expect(screens[3]).toMatchObject({ line: { line: 6 }, trial: { number: 1, line: { line: 8 } } });
    expect(screens[4].pace!.limit).toBeCloseTo(1.8);
  });

  it('counts an animation, and a picture redrawn on every frame, as one screen each', async () => {
    const { screens } = await preview(`${SET_UP}
      for x = 1:120, Screen('FillOval', w, 255, [x 0 x + 9 9]); Screen('Flip', w); end
      for frame = 1:30, say('+'); Screen('Flip', w); end
      Screen('Flip', w);`);
    expect(screens).toMatchObject([
      { frames: 120, duration: expect.closeTo(2) },
      { duration: expect.closeTo(0.5) },
      {},
    ]);
  });

  it('gives each trial a screen: with no flip between them, with no window, and unsaved', async () => {
    const { texts, screens } = await preview(`${SET_UP}
      say('same'); Screen('Flip', w); d = easyKeys(d); d = easyKeys(d, 'simulated_key', 'j', 'stim', 'forced');
      sca;
      multiChoice(1, {'1', '2'}, [], {'2'});`);
    expect(texts).toEqual(['same', 'same', undefined]);
    expect(screens.map(({ trial }) => trial!.stim)).toEqual(['', 'forced', undefined]);
    expect(screens[2].trial).toMatchObject({ number: 3, correct: ['2'] });
  });

  it("counts a text box after a choice, and a script's own scale, as one trial each", async () => {
    const { trials, ending } = await preview(`w = easyLaunch();
      d = initEasyKeys('a', 'P01', 'parent_window', w, 'prompt_dur', 2);
      d = easyKeys(d, 'respmap', makeMap({'other [textbox]'}, 1, {'o'}), 'draw_func_args', {'Why?'});
      s = initEasyScale('b', 'P01', 'input_func', @(varargin) GetSecs, 'display_func', @show, 'trial_dur', 0.5);
      s = easyScale(s, 'stim', 'clock');
      function show(w, value, varargin), DrawFormattedText(w, num2str(value)); end`);
    expect(ending).toEqual({ kind: 'completed' });
    expect(trials).toMatchObject([{ trial: { number: 1 } }, { trial: { number: 2 }, frames: expect.any(Number) }]);
  });

  it("names a scale's correct answer by its label", async () => {
    const { trials } = await preview(`s = initEasyScale('s', 'P01', 'default_respmap', makeMap({'low', 'high'}, [1 7]));
      s = easyScale(s, 'cresp', 7); s = easyScale(s);`);
    expect(trials.map(({ trial }) => trial!.correct)).toEqual([['high'], []]);
  });

  it('holds a texture once, however often it is made', async () => {
    const { run, screens } = await preview(`${SET_UP}
      for i = 1:6
        t = Screen('MakeTexture', w, ones(4) * 100 * mod(i, 2));
        Screen('DrawTexture', w, t); Screen('Close', t); Screen('Flip', w); WaitSecs(1);
      end`);
    expect([screens.length, run.stills.length, run.images.size]).toEqual([6, 2, 2]);
  });
});

describe('a run', () => {
  it('lists the cells of the design that have no trial', async () => {
    const { designs } = await preview(`
      d = initEasyKeys('t', 'P01', 'default_respmap', makeMap({'go'}, 1, {'f'}), 'prompt_dur', 1, ...
        'condmap', {makeMap({'low', 'high'}), makeMap({'left', 'right'})}, 'factor_names', {'load', 'side'});
      for cond = [1 1; 1 1; 1 2; 2 2]', d = easyKeys(d, 'cond', cond'); end`);
    expect(designs[0].factors).toEqual(['load', 'side']);
    expect(designs[0].cells.map(({ levels, trials }) => `${levels.join(' ')} ${trials}`)).toEqual([
      'low left 2',
      'low right 1',
      'high left 0',
      'high right 1',
    ]);
  });

  it('reads earlier sessions, and writes nothing', async () => {
    const folder = scratch({
      'study.m': `${SET_UP} d = easyKeys(d);`,
      'task.m': `${SET_UP} earlier = getDatastruct({'task', 'P01'}); d = easyKeys(d); easyScore(d);
        mkdir('out'); save('out/all.mat', 'd'); f = fopen('log.txt', 'w'); fprintf(f, 'x'); fclose(f); delete('study.m');`,
    });
    trialdesk(['run', 'study.m', '--simulate', '--participant', 'P01'], { cwd: folder });
    const before = readdirSync(folder, { recursive: true });
    expect((await start(join(folder, 'task.m')).ended).ending).toEqual({ kind: 'completed' });
    expect(readdirSync(folder, { recursive: true })).toEqual(before);
  });

  it('repeats its order until the seed changes, and makes mistakes only when asked to', async () => {
    const script = `${SET_UP} for i = Shuffle(1:30), d = easyKeys(d, 'cresp', {'f'});
      say(sprintf('%d %d', i, d.trials.acc(end))); Screen('Flip', w); end`;
    const [first, again, other] = await Promise.all(
      [{}, {}, { seed: 2, makesMistakes: true }].map(async (choices) => (await preview(script, choices)).texts.join()),
    );
    expect(again).toBe(first);
    expect(other.replace(/ \d/g, '')).not.toBe(first.replace(/ \d/g, ''));
    expect([first.includes(' 0'), other.includes(' 0')]).toEqual([false, true]);
  });

  it('asks for arguments and input, and goes on once it has them', async () => {
    const script = `function task(subject, list)\n${SET_UP} say([list input('Hand? ', 's')]); Screen('Flip', w);`;
    expect((await preview(script)).ending).toEqual({ kind: 'asking', prompt: 'list: ' });
    const answers = new Map(Object.entries({ 'list: ': 'B', 'Hand? ': 'left' }));
    expect((await preview(script, { answers })).texts).toEqual(['Bleft']);
  });

  it('keeps the screens before an error, and names its line', async () => {
    const { texts, ending, notes } = await preview(`${SET_UP}for i = 1:9, fprintf(2, 'careful'); end
      say('fine'); Screen('Flip', w);
      error('No list for %s.', 'B');`);
    expect(texts).toEqual(['fine']);
    expect(ending).toMatchObject({ kind: 'failed', reason: 'No list for B.', line: { line: 6 } });
    expect(notes).toEqual([{ level: 'warning', text: expect.stringContaining('careful') }]);
    expect((await preview('x = 1;\ny = (;')).ending).toMatchObject({ kind: 'failed', line: { line: 2 } });
  });

  it('ends an endless loop of trials that catches every error', async () => {
    const { ending, trials } = await preview(
      `${SET_UP}while true, try, d = easyKeys(d); WaitSecs(3600); catch, end, end`,
    );
    expect(ending).toMatchObject({ kind: 'cut', reason: expect.stringContaining('24 hours'), line: { line: 4 } });
    expect(trials).toHaveLength(24);
  });

  it('ends an endless loop that calls nothing, and keeps what came before it', async () => {
    const endless = fileOf(`${SET_UP}say('last'); Screen('Flip', w); d = easyKeys(d);\nwhile true, end`);
    const run = start(endless);
    await expect.poll(() => run.storyboard.designs, { timeout: 60_000 }).toHaveLength(1);
    run.stop();
    expect((await finished(run)).texts).toEqual(['last']);
    expect((await start(endless, {}, 0.2).ended).ending).toMatchObject({
      reason: expect.stringContaining('no new screen'),
    });
  });

  it('has all of 3,000 trials', async () => {
    const { trials, screens, designs } = await preview(`${SET_UP}for i = 1:3000
      say('+'); Screen('Flip', w); WaitSecs(0.5); say(num2str(i)); d = easyKeys(d, 'onset', Screen('Flip', w), 'cond', 1 + mod(i, 3));
      end`);
    expect([trials.length, screens.length]).toEqual([3000, 6000]);
    expect(designs[0].cells.map((cell) => cell.trials)).toEqual([1000, 1000, 1000]);
  });
});
