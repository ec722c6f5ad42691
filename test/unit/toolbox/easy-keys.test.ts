import { PNG } from 'pngjs';
import { describe, expect, it } from 'vitest';
import { attempt, errorOf, experiment, plain, press, textsIn, type } from './experiment';

const RESPMAP = "makeMap({'old', 'new'}, [10 20], {'f', 'j'})";
const init = (options = '') =>
  `d = initEasyKeys('memory', 'P01', 'default_respmap', ${RESPMAP}, 'prompt_dur', 2 ${options});`;
const WINDOW = "w = Screen('OpenWindow', 0);";

describe('a key trial', () => {
  it('scores a right key, a wrong key and a miss', () => {
    const run = experiment(`${init()} for t = [1 4 7], d = easyKeys(d, 'onset', t, 'cresp', {'f'}); end`, {
      inputs: [...press('f', 1.5), ...press('x', 4.1), ...press('j', 4.25)],
    });
    expect(run.column('onset')).toEqual([1, 4, 7]);
    expect(run.column('rt')).toEqual([0.5, 0.25, NaN]);
    expect(run.column('acc')).toEqual([1, 0, 0]);
    expect(run.column('resp')).toEqual([10, 20, NaN]);
    expect(run.column('resp_str')).toEqual(['old', 'new', 'NR']);
    expect(run.column('rt_str')).toEqual(['0.5', '0.25', 'NR']);
    expect(run.column('cresp_str')).toEqual(['old', 'old', 'old']);
    expect(run.column('exit_code')).toEqual(['user_response', 'user_response', 'timeout']);
    expect(run.column('dur')[2]).toBe(2);
    expect(plain(run.column('resp_input_vec')[1])).toMatchObject({ down: [0.1, 0.25], key: ['x', 'j'] });
  });

  it.each([
    ['no cresp', '', [1, 1, 0]],
    ['a descriptor in another case', ", 'cresp', {'NEW'}", [0, 1, 0]],
    ['a bare key in capitals', ", 'CResp', 'F'", [1, 0, 0]],
    ['NaN', ", 'cresp', NaN", [0, 0, 1]],
    ['a key or NaN', ", 'cresp', {'j', NaN}", [0, 1, 1]],
  ])('judges f, j and a miss against %s', (_, option, acc) => {
    const run = experiment(`${init()} for i = 1:3, d = easyKeys(d ${option}); end`, {
      inputs: [...press('f', 0.5), ...press('j', 1)],
    });
    expect(run.column('acc')).toEqual(acc);
  });

  it("lets a trial's respmap, cresp and duration override the session's", () => {
    const run = experiment(
      `${init(", 'default_cresp', {'j'}")} d = easyKeys(d);
       d = easyKeys(d, 'respmap', makeMap({'four'}, 4, {'4'}), 'cresp', {'$'}, 'prompt_dur', 9); note(d.trials.resp_key{2})`,
      { inputs: [...press('f', 0.5), ...press('4', 6)] },
    );
    expect(run.column('acc')).toEqual([0, 1]);
    expect(run.noted).toEqual(['4$']);
  });

  it('samples the key that is down when prompt_dur is 0', () => {
    const run = experiment(
      `${init()} WaitSecs(1); d = easyKeys(d, 'prompt_dur', 0); WaitSecs(1); d = easyKeys(d, 'prompt_dur', 0);`,
      {
        inputs: press('j', 0.9, 0.3),
      },
    );
    expect(run.column('resp_str')).toEqual(['new', 'NR']);
  });

  it('runs its full time without trigger_next, and listens on while next_window is up', () => {
    const run = experiment(
      `${WINDOW} ${init(", 'trigger_next', false, 'listen_dur', 1")}
       next = Screen('OpenOffscreenWindow', w); DrawFormattedText(next, 'mask');
       d = easyKeys(d, 'onset', Screen('Flip', w), 'next_window', next);`,
      { inputs: press('f', 2.5) },
    );
    expect([run.column('rt'), run.column('dur'), run.column('total_dur')]).toEqual([[2.5], [2], [3]]);
    expect(run.screens.map(({ time, ops }) => [time, textsIn(ops)])).toEqual([
      [0, []],
      [2, ['mask']],
    ]);
  });

  it('takes a simulated key at once, and judges it like a real one', () => {
    const run = experiment(
      `${init()} WaitSecs(1);
      for key = {'f', 'x', NaN}, d = easyKeys(d, 'onset', 0.25, 'simulated_key', key{1}); end, note(GetSecs < 1.01)`,
      { inputs: [] },
    );
    expect(run.column('exit_code')).toEqual(['simulated_response', 'timeout', 'timeout']);
    expect(run.column('rt')[0]).toBeCloseTo(0.75, 3);
    expect(run.noted).toEqual([true]);
  });

  it('prints each trial when console is on', () => {
    const run = experiment(`${init(", 'console', true")} d = easyKeys(d, 'stim', 'CAT', 'cond', 'animal');`, {
      inputs: press('f', 0.5),
    });
    expect(run.printed).toMatch(/^trial\tons\(s\).*\n1\t0\t1\tCAT\tanimal\t[\d.]+\t0\.5\t1\told\t/);
  });

  it('warns once of an option that it does not know, and runs on', () => {
    const run = experiment(`${init()} for i = 1:2, d = easyKeys(d, 'cresp_map', 1, 'prompt_durr', 1); end`);
    expect(run.warnings.trim().split('\n')).toEqual([
      expect.stringContaining("easyKeys has no parameter 'cresp_map'"),
      expect.stringContaining("Did you mean 'prompt_dur'?"),
    ]);
    expect(run.session.trials.height).toBe(2);
  });

  it('warns once of a cresp that is no valid key, and marks every outcome wrong', () => {
    const run = experiment(`${init()} for i = 1:2, d = easyKeys(d, 'cresp', {'k', ''}); end`, {
      inputs: press('f', 0.5),
    });
    expect(
      run.warnings.match(/easyKeys: cresp 'k' is neither a descriptor nor one of the keys 'f' or 'j'/g),
    ).toHaveLength(1);
    expect(run.column('acc')).toEqual([0, 0]);
  });

  it('logs a simulated key that is no key at all, with a warning', () => {
    const run = experiment(`${init()} d = easyKeys(d, 'simulated_key', 'scanner pulse');`);
    expect(plain(run.column('resp_input_vec')[0])).toMatchObject({ key: ['scanner pulse'] });
    expect(run.warnings).toContain("simulated_key 'scanner pulse' is not one of the keys");
  });

  it.each([
    ['a shortened name', "'prompt', 0.5", "taken as 'prompt_dur'"],
    ["easyType's name for it", "'trial_dur', 0.5", "taken as 'prompt_dur'"],
    ['a struct of options', "struct('stim', 'A', 'PROMPT_DUR', 0.5), 'cresp', {[]}", ''],
  ])('takes its duration from %s', (_, options, warning) => {
    const run = experiment(`${init()} d = easyKeys(d, ${options});`, { inputs: [] });
    expect([run.column('dur'), run.warnings]).toEqual([[0.5], warning && expect.stringContaining(warning)]);
  });

  it("takes a session's options from a struct, or by a trial's names for them", () => {
    const run = experiment(
      `options.respmap = ${RESPMAP}; options.prompt_dur = 1; d = easyKeys(initEasyKeys('memory', 'P01', options), 'c', 2);`,
      { inputs: press('j', 0.5) },
    );
    expect([run.column('resp'), run.column('cond')]).toEqual([[20], [-1]]);
    expect(run.warnings).toMatch(/'respmap', so it is taken as 'default_respmap'[^]*'c', so it is ignored/);
  });

  it.each([
    ["easyKeys(d, 'prompt_dur', -1)", 'easyKeys: prompt_dur must be a number of seconds, 0 or more, not -1'],
    ["easyKeys(d, 'stim')", "easyKeys: 'stim' must be followed by a value"],
    ["easyKeys(d, 'cresp', 10)", 'easyKeys: cresp must be text, NaN, or a cell array of them, not 10'],
    ["easyKeys(d, 'cond', 1.5)", 'easyKeys: cond must be a positive whole number'],
    ["easyKeys(d, 'nesting', [0 1])", 'easyKeys: nesting must be a vector of positive whole numbers'],
    ["easyKeys(d, 'draw_func_args', {'Old?'})", 'easyKeys: there is no window to draw in'],
    ['easyKeys(3)', 'easyKeys: datastruct must be a datastruct from initEasyKeys'],
    ['easyType(d)', 'easyType: datastruct must come from initEasyType'],
    ["easyKeys(initEasyKeys('a', 'b', 'prompt_dur', 1))", 'easyKeys: respmap must be given'],
    [`easyKeys(initEasyKeys('a', 'b'), 'respmap', ${RESPMAP})`, 'easyKeys: prompt_dur must be given'],
    [`${init(", 'listen_dur', 1")} easyKeys(d)`, 'easyKeys: next_window must be given'],
    ["easyKeys(d, 'respmap', makeMap({'a'}, 1, {'spcae'}))", "must hold key names, such as 'f'"],
  ])('refuses %s', (call, message) => {
    expect(errorOf(`${init()} ${call};`)).toContain(message);
  });
});

it("multiChoice warns of a key that its respmap lacks, and knows it by the key's name", () => {
  const run = experiment(`[~, resp, ~, ~, ~, name] = multiChoice(1, {'f', 'q'}, ${RESPMAP}); note(resp, name)`, {
    inputs: press('q', 0.5),
  });
  expect([run.noted, run.warnings]).toEqual([[NaN, 'q'], expect.stringContaining("no row for the key 'q'")]);
});

describe('drawSPTBchoices', () => {
  it('draws a label, the choices and their keys in black circles, and counts from that flip', () => {
    const run = experiment(
      `${WINDOW} ${init(", 'parent_window', w, 'draw_func', @drawSPTBchoices")} WaitSecs(1);
       d = easyKeys(d, 'draw_func_args', {'Seen it?', [], [2 1]}); d = easyKeys(d, 'prompt_dur', 0.1);`,
      { inputs: press('j', 1.5) },
    );
    const [first, second] = run.screens;
    const place = (text: string) =>
      first.ops.find((op) => op.kind === 'text' && op.text === text) as { x: number; y: number };
    expect(textsIn(first.ops)).toEqual(['Seen it?', 'old', 'f', 'new', 'j']);
    expect(first.ops.filter((op) => op.kind === 'oval' && !op.pen)).toMatchObject([{ color: [0, 0, 0, 255] }, {}]);
    expect(place('new').x).toBe(place('old').x);
    expect(place('new').y).toBeGreaterThan(place('old').y);
    expect(textsIn(second.ops)).toEqual(['old', 'f', 'new', 'j']);
    expect(run.column('rt')[0]).toBe(0.5);
  });

  it("draws another map's image files and image data, with the trial's keys", () => {
    const files = { 'a.png': PNG.sync.write(new PNG({ width: 2, height: 2 })) };
    const run = experiment(
      `${WINDOW} ${init()} d = easyKeys(d, 'draw_func_args', {[], makeMap({'a.png', zeros(4, 4, 3)})});`,
      { files },
    );
    expect(run.screens[0].ops.filter(({ kind }) => kind === 'image')).toHaveLength(2);
    expect(textsIn(run.screens[0].ops)).toEqual(['f', 'j']);
  });

  it('still draws when the script gives its own onset, and counts from that', () => {
    const run = experiment(
      `${WINDOW} ${init()} WaitSecs(1); d = easyKeys(d, 'onset', 0.5, 'draw_func_args', {'Old?'});`,
      { inputs: press('f', 1.5) },
    );
    expect([textsIn(run.screens[0].ops)[0], run.column('rt')[0]]).toEqual(['Old?', 1]);
  });

  it('stops at a missing image instead of showing its name', () => {
    expect(errorOf(`${WINDOW} ${init()} easyKeys(d, 'draw_func_args', {[], makeMap({'gone.png'})});`)).toContain(
      'gone.png',
    );
  });

  it("calls the script's own draw function", () => {
    const run =
      experiment(`${WINDOW} ${init(", 'draw_func', @(w, map, stim, args) DrawFormattedText(w, [stim args{1}])")}
      d = easyKeys(d, 'stim', 'CAT', 'draw_func_args', {'?'});`);
    expect(textsIn(run.screens[0].ops)).toEqual(['CAT?']);
  });
});

describe('a [textbox] descriptor', () => {
  const script = (tag: string, options = ", 'parent_window', w") => `${WINDOW}
    d = initEasyKeys('pets', 'P01', 'default_respmap', makeMap({'cat', 'other ${tag}'}, [1 2], {'f', 'j'}), 'prompt_dur', 2 ${options});
    d = easyKeys(d, 'cresp', {'f', 'ferret'});`;
  const inputs = [...press('j', 0.5), ...type('Ferret', 4), ...press('Return', 5)];

  it.each([
    ['[textbox]', 'Please elaborate on your response', undefined],
    ['[textbox "Which [one]?"]', 'Which [one]?', undefined],
    ['[textbox 0 0 400 100]', 'Please elaborate on your response', [0, 0, 400, 100]],
    ['[textbox 0 0 400 100 "my prompt"]', 'my prompt', [0, 0, 400, 100]],
  ])('%s opens a box and scores what is typed', (tag, prompt, rect) => {
    const run = experiment(script(tag), { inputs });
    expect(textsIn(run.screens.at(-1)?.ops)).toEqual([prompt]);
    expect(run.boxes[0]).toMatchObject(rect ? { rect } : {});
    expect(['resp_key', 'resp_str', 'resp', 'acc', 'rt'].flatMap((name) => run.column(name))).toEqual([
      'Ferret',
      'Ferret',
      2,
      1,
      0.5,
    ]);
  });

  it('is an ordinary choice without a parent window', () => {
    const run = experiment(script('[textbox]', '').replace(", 'ferret'", ''), { inputs });
    expect([run.boxes, run.column('resp_key')]).toEqual([[], ['j']]);
  });

  it('is refused before the trial if it is malformed', () => {
    const run = attempt(script('[textbox 1 2]'), { inputs });
    expect(run.error?.message).toContain('must look like [textbox]');
    expect(run.session.trials.height).toBe(0);
  });
});

describe('multiChoice', () => {
  const choose = (args: string, inputs: string[]) =>
    experiment(`[a, b, c, d, e, f, g, h, i] = multiChoice(${args}); note(a, b, c, d, e, f, g, h, i)`, { inputs }).noted;

  it('gives all nine outputs, with the rt in milliseconds', () => {
    expect(choose("2, {'a', 'Space'}", [...press('z', 0.1), ...press('space', 0.432)])).toEqual([
      ...[1, 2, expect.objectContaining({ down: [0.1, 0.432], up: [0.15, NaN], key: ['z', 'space'] })],
      ...[432, '1', 'Space', 'space', '432', 'user_response'],
    ]);
  });

  it('gives NaN and NR for no response', () => {
    expect(choose("1, {'a'}", [])).toEqual([0, NaN, expect.anything(), NaN, '0', 'NR', NaN, 'NR', 'timeout']);
  });

  it('takes values by input, or by position from a map without inputs', () => {
    expect(choose(`2, {'j', 'f'}, ${RESPMAP}, 'f', 0.25, -1`, press('j', 1)).slice(0, 6)).toEqual([
      0,
      20,
      expect.anything(),
      750,
      '0',
      'new',
    ]);
    expect(choose("2, {'j', 'f'}, makeMap({'no', 'yes'}, [0 5]), [], [], [], 'F'", [])[1]).toBe(5);
  });

  it('logs keys pressed together, and takes neither', () => {
    const [acc, resp, log] = choose("1, {'f', 'j'}", [...press('f', 0.5), ...press('j', 0.505)]);
    expect([acc, resp, log]).toEqual([0, NaN, expect.objectContaining({ key: ['f', 'j'] })]);
  });
});
