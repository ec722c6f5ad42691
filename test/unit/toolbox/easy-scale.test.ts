import { describe, expect, it } from 'vitest';
import type { Matrix } from '../../../src/model/value';
import { rowsOfMatrix } from '../../../src/toolbox/values';
import { click, drag, errorOf, experiment, press, textsIn } from './experiment';

const init = (options = '') =>
  `w = Screen('OpenWindow', 0); d = initEasyScale('scale', 'P01', 'parent_window', w ${options});`;
const traceOf = (run: ReturnType<typeof experiment>) => rowsOfMatrix(run.column('resp_input_vec')[0] as Matrix);

/** The same input function as it runs in the page, and wrapped in one of the script's own. */
const bothWays = (name: string) => [
  ['built in', `@${name}`],
  ["inside the script's own function", `@(a, b, c, d, e, f) ${name}(a, b, c, d, e, f)`],
];

describe.each(bothWays('inputFunc_slider'))('a slider, %s', (_, input) => {
  const slide = (step: string, inputs: string[], options = '') =>
    experiment(
      `${init(`, 'input_func', ${input}, 'default_respmap', makeMap({'low', 'high'}, [1 7])`)}
       d = easyScale(d, 'trial_dur', 4, 'input_func_args', {[], ${step}, [], [100 500 700 560]} ${options});`,
      { inputs },
    );

  it('is set by dragging, and submitted with Return', () => {
    const run = slide('[]', [...drag([200, 530], [350, 530], 1), ...press('Return', 2)]);
    expect(['resp', 'resp_str', 'rt', 'acc', 'control'].flatMap((name) => run.column(name))).toEqual([
      3.5,
      '3.5',
      2,
      1,
      'slider',
    ]);
    expect(run.column('last_change_rt')[0]).toSatisfy((rt) => rt >= 1.2 && rt <= 1.3);
    expect([...new Set(traceOf(run).map((sample) => sample[4]))]).toEqual([NaN, 2, 3.5]);
    expect(textsIn([...run.overlays, ...run.screens.map(({ ops }) => ops)].flat())).toContain('high');
  });

  it('steps by the arrow keys from its start, and takes the label and cresp of its value', () => {
    const run = slide('3', [...press('RightArrow', 1), ...press('Return', 2)], ", 'cresp', {'high'}");
    expect(['resp', 'resp_str', 'acc'].flatMap((name) => run.column(name))).toEqual([7, 'high', 1]);
  });

  it('is no response when left untouched', () => {
    const run = slide('1', []);
    expect(['resp', 'resp_str', 'rt', 'acc', 'exit_code'].flatMap((name) => run.column(name))).toEqual([
      NaN,
      'NR',
      NaN,
      0,
      'timeout',
    ]);
  });

  it('keeps its value when time runs out', () => {
    const run = slide('1', click(420, 530, 1));
    expect(['resp', 'rt', 'exit_code', 'dur'].flatMap((name) => run.column(name))).toEqual([4, NaN, 'timeout', 4]);
  });
});

const OBJECTS = "makeMap({'A', 'B'}, [1 2], {[100 100 200 200], [300 100 400 200]})";

describe.each(bothWays('inputFunc_object'))('dragging, %s', (_, input) => {
  const arrange = (inputs: string[], options = '') =>
    traceOf(
      experiment(`${init(`, 'input_func', ${input}`)} d = easyScale(d, 'respmap', ${OBJECTS} ${options});`, {
        inputs: [...inputs, ...press('Return', 3)],
      }),
    );

  it('moves the object under the pointer, in samples of 5 + 2n', () => {
    const trace = arrange(drag([350, 150], [450, 400], 1));
    expect(trace).toContainEqual([450, 400, 1, 0, 2, 100, 100, 400, 350]);
    expect(trace.at(-1)).toEqual([450, 400, 0, 0, 0, 100, 100, 400, 350]);
  });

  it('picks up the object that was moved last where two overlap', () => {
    const trace = arrange([...drag([150, 150], [350, 150], 1), ...drag([350, 150], [350, 550], 2)]);
    expect(trace.at(-1)?.slice(5)).toEqual([300, 500, 300, 100]);
  });

  it.each([
    ['true', 400],
    ['false', 450],
  ])('with the boundary option %s, stops at %d', (keepInside, left) => {
    const trace = arrange(
      drag([350, 150], [900, 150], 1),
      `, 'input_func_args', {[0 0 500 500], [], [], [], ${keepInside}}`,
    );
    expect(trace.at(-1)?.slice(7)).toEqual([left, 100]);
  });

  it('moves all objects together when trial_bin{3} is given', () => {
    expect(
      arrange(drag([150, 150], [160, 170], 1), ", 'trial_bin', {[], [], true}")
        .at(-1)
        ?.slice(5),
    ).toEqual([110, 120, 310, 120]);
  });
});

describe.each(bothWays('inputFunc_mouse'))('the pointer, %s', (_, input) => {
  it('ends with a click if asked, and answers with the region under it', () => {
    const run = experiment(
      `${init(`, 'input_func', ${input}, 'input_func_args', {[], [5 6], true}`)} d = easyScale(d, 'respmap', ${OBJECTS}, 'cresp', 2);`,
      { inputs: click(320, 130, 1) },
    );
    expect(traceOf(run)[0]).toEqual([5, 6, 0, 0]);
    expect(traceOf(run).at(-1)).toEqual([320, 130, 1, 0]);
    expect(['resp_str', 'acc'].flatMap((name) => run.column(name))).toEqual(['B', 1]);
    expect(run.column('rt')[0]).toBeCloseTo(1.1, 1);
  });
});

describe('input functions called by a script', () => {
  it('inputFunc_object keeps the moved respmap, the corners and the stack order in its bin', () => {
    const run = experiment(
      `history = [0 0 0 0 0 100 100 300 100]; bin = {{}, 'mine'};
       while GetSecs < 1.5
         [history(end + 1, :), bin, quit] = inputFunc_object(getInputDevice('mouse'), history, ${OBJECTS}, {}, {}, bin);
         WaitSecs(0.04);
       end
       note(history(end, :), bin{1}{1}.inputs, bin{1}{2}', bin{1}{3}, bin{2}, quit)`,
      { inputs: drag([150, 150], [170, 180], 1) },
    );
    expect(run.noted).toEqual([
      [170, 180, 0, 0, 0, 120, 130, 300, 100],
      [
        [120, 130, 220, 230],
        [300, 100, 400, 200],
      ],
      [120, 130, 300, 100],
      [2, 1],
      'mine',
      false,
    ]);
  });

  it('inputFunc_object refuses a sample of the wrong width', () => {
    expect(errorOf(`inputFunc_object(1, [0 0 0 0], ${OBJECTS}, {}, {}, {})`)).toContain(
      'inputFunc_object: last_val must have 9 columns',
    );
  });

  it("runs a script's own pair of functions each frame, over its drawing, until they quit", () => {
    const run = experiment(
      `${init(", 'input_func', 'countUp', 'display_func', @show")} DrawFormattedText(w, 'Wait');
       d = easyScale(d, 'init_val', 0, 'input_func_args', {3}, 'display_func_args', {'n = '});
       function [value, bin, quit] = countUp(~, last, ~, args, ~, bin), value = last + 1; quit = value == args{1}; end
       function show(w, value, ~, args, ~, ~), DrawFormattedText(w, [args{1} num2str(value)]); end`,
      { inputs: [] },
    );
    expect(run.screens.map(({ ops }) => textsIn(ops).join(' '))).toEqual([
      'Wait',
      'Wait n = 1',
      'Wait n = 2',
      'Wait n = 3',
    ]);
    expect([traceOf(run), run.column('resp')]).toEqual([[[1], [2], [3]], [3]]);
  });
});
