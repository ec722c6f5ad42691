import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readMatFile } from '../../../src/formats/mat/read';
import { entriesOf } from '../../../src/model/datastruct';
import { rowsOf, textAt } from '../../../src/model/table';
import { field, type Table, type Value } from '../../../src/model/value';
import { hasRealData, REAL_DATA } from '../../support/files';
import { attempt, errorOf, experiment, plain, press, textsIn } from './experiment';

const init = (options = '') =>
  `d = initEasyKeys('task', participantId(), 'default_respmap', makeMap({'yes'}, 1, {'y'}), 'prompt_dur', 2 ${options});`;
const trials = (...options: string[]) => options.map((each) => `d = easyKeys(d, ${each});`).join('\n');

describe('makeMap', () => {
  it('makes a table with rows named by descriptor, and values from 1', () => {
    const run = experiment(`m = makeMap({'a', 'b'}); k = makeMap({'x', 'y'}, [], 'fj');
      note(m, m.Properties.RowNames, k{'y', 'values'}, k.inputs, istable(m))`);
    expect(run.noted).toEqual([{ descriptors: ['a', 'b'], values: [1, 2] }, ['a', 'b'], 2, ['f', 'j'], true]);
  });

  it('refuses columns of different lengths', () => {
    expect(errorOf("makeMap({'a', 'b'}, 1:3)")).toContain(
      'makeMap: values must have one element for each of 2 descriptors, not 3',
    );
  });
});

describe('a datastruct', () => {
  it('has a trial table that scripts can index', () => {
    const run = experiment(`${init()} note(height(d.trials));
      ${trials("'stim', 'CAT'", "'stim', 'DOG', 'info', struct('n', 7)", "'stim', 'CAT', 'simulated_key', NaN")}
      right = d.trials(d.trials.acc == 1, :);
      note(d.trials.acc(end), d.trials.Properties.RowNames, d.trials.stim_id, height(right), d.trials.info{2}.n, ...
        d.trials{'DOG', 'resp'}, d.stimmap.descriptors, d.params.ppt_name{1}, d.params.prompt_dur, d.type)`);
    expect(run.noted).toEqual([
      0,
      0,
      ['CAT', 'DOG', 'CAT (repeat 1)'],
      [1, 2, 1],
      2,
      7,
      1,
      ['CAT', 'DOG'],
      'P01',
      2,
      'easyKeys',
    ]);
  });

  it.skipIf(!hasRealData)("has every field and trial column of SuperPsychToolbox's, in the same form and order", () => {
    const real = readMatFile(readFileSync(join(REAL_DATA, 'sptb/3/EK14_DOT_19Apr17_1332.mat'))).get('datastruct');
    const ours = experiment(`${init()} for i = 1:4, d = easyKeys(d, 'cresp', {'y'}); end`).session.datastruct;
    const kinds = (datastruct: Value | undefined) =>
      [...(field(datastruct, 'trials') as Table).columns].map(([name, column]) => [name, (column as Table).kind]);
    expect(ours?.fields).toEqual((real as typeof ours)?.fields);
    expect(kinds(ours).slice(0, kinds(real).length)).toEqual(kinds(real));
  });

  it('is a value: a copy keeps its rows, while the journal keeps every trial', () => {
    const run = experiment(`${init()} ${trials("'stim', 'A'")}
      b = easyKeys(d, 'stim', 'B'); c = easyKeys(d, 'stim', 'C'); easyKeys(d, 'stim', 'B');
      b.trials.acc(1) = 9;
      note(d.trials.Properties.RowNames, b.trials.Properties.RowNames, c.trials.Properties.RowNames, c.trials.acc)`);
    expect(run.noted).toEqual([['A'], ['A', 'B'], ['A', 'C'], [1, 1]]);
    expect(run.column('stim')).toEqual(['A', 'B', 'C', 'B']);
    expect(run.column('stim_id')).toEqual([1, 2, 3, 2]);
  });

  it("carries on from the script's own changes", () => {
    const run = experiment(`${init()} ${trials("'stim', 'A'", "'stim', 'B'")}
      d.trials(1, :) = []; d.trials.mine = 5; d.params.prompt_dur = 0.01; d.extra = 'kept'; d.stimmap = makeMap({'C'}, 30);
      ${trials("'stim', 'C'")} note(d.trials.mine, d.trials.dur(end), d.extra, d.trials.stim_id)`);
    expect(run.noted).toEqual([[5, NaN], 0.01, 'kept', [2, 30]]);
  });

  it('takes stimulus ids from the stimmap, and numbers new stimuli after them', () => {
    const run =
      experiment(`${init(", 'stimmap', makeMap({'A', 'B'}, [5 7])")} ${trials("'stim', 'B'", "'stim', 'Z'", "'info', 1", "'info', 2")}
      note(d.trials.Properties.RowNames)`);
    expect(run.column('stim_id')).toEqual([7, 8, 9, 9]);
    expect(run.noted).toEqual([['B', 'Z', '---', '--- (repeat 1)']]);
    expect(entriesOf(field(run.session.datastruct, 'stimmap')).map(({ value }) => value)).toEqual([5, 7, 8, 9]);
  });
});

it('a stimmap may be any table with descriptors and values', () => {
  const run = experiment(
    `descriptors = {'A'; 'B'}; values = [5; 7]; ${init(", 'stimmap', table(descriptors, values)")} ${trials("'stim', 'B'", "'stim', 'C'")}`,
  );
  expect(run.column('stim_id')).toEqual([7, 8]);
});

describe('conditions', () => {
  it('go by number or name, and new ones join the condmap', () => {
    const conds = ['2', "'easy'", "{'hard'}", "'new'", '7', 'NaN', '[]'].map((cond) => `'cond', ${cond}`);
    const run = experiment(`${init(", 'condmap', makeMap({'easy', 'hard'})")} ${trials(...conds)} note(d.condmap)`);
    const condmap = { descriptors: ['easy', 'hard', 'new', '7', '---'], values: [1, 2, 3, 7, -1] };
    expect(run.column('cond')).toEqual([2, 1, 2, 3, 7, -1, -1]);
    expect(run.column('cond_str')).toEqual(['hard', 'easy', 'hard', 'new', '7', '---', '---']);
    expect([run.noted[0], plain(field(run.session.datastruct, 'condmap'))]).toEqual([condmap, condmap]);
  });

  const twoFactors = init(
    ", 'condmap', {makeMap({'low', 'very_high'}), makeMap({'left', 'right'})}, 'factor_names', {'load', 'side'}",
  );

  it('may have several factors, given as numbers, names or one joined name', () => {
    const conds = ['[1 2]', "{'very_high', 'left'}", "'very_high_right'", "'low_middle'", 'NaN'].map(
      (cond) => `'cond', ${cond}`,
    );
    const { session } = experiment(`${twoFactors} ${trials(...conds)}`);
    expect(
      session.factors.map(({ name, conditions }) => [
        name,
        ...rowsOf(session.trials).map((row) => textAt(conditions, row)),
      ]),
    ).toEqual([
      ['load', 'low', 'very_high', 'very_high', 'low', undefined],
      ['side', 'right', 'left', 'right', 'middle', undefined],
    ]);
  });

  it.each([
    ['[1 2 1]', "one condition for each of the session's 2 condmaps, not 3"],
    ["'low'", "one condition for each of the session's 2 condmaps, not 1"],
    ["{'low', 2}", 'all numbers or all names'],
  ])('refuses %s for two factors', (cond, message) => {
    expect(errorOf(`${twoFactors} ${trials(`'cond', ${cond}`)}`)).toContain(message);
  });
});

describe('nesting', () => {
  it('counts on from a single number', () => {
    expect(experiment(`${init()} ${trials("'info', 1", "'nesting', 10", "'info', 1")}`).column('nesting')).toEqual([
      1, 10, 11,
    ]);
  });

  it.each([
    ["'nesting', 3", 'nesting must have 2 elements, as in the trials before, not 1'],
    ["'stim', 'A'", 'must be given with every trial'],
  ])('keeps its length: %s', (next, message) => {
    expect(errorOf(`${init()} ${trials("'nesting', [1 1]", next)}`)).toContain(message);
  });
});

describe('a session', () => {
  it('counts onsets from startSession, and ends with a message', () => {
    const run = experiment(
      `w = Screen('OpenWindow', 0); ${init()} WaitSecs(10); d = startSession(d); WaitSecs(1); d = easyKeys(d);
       d = endSession(d, 'Thanks!'); note(d.params.exp_offset - d.params.exp_onset)`,
      { inputs: press('y', 12) },
    );
    expect(run.column('onset')).toEqual([1]);
    expect(run.session.duration).toBeCloseTo(2, 1);
    expect(run.noted).toEqual([run.session.duration]);
    expect([run.printed, textsIn(run.screens[0].ops)]).toEqual(['Thanks!\n', ['Thanks!']]);
  });

  it('keeps an exp_onset that the script chose, such as a scanner trigger', () => {
    const run = experiment(
      `${init(", 'exp_onset', 2, 'session', 3")} WaitSecs(5); d = startSession(d); ${trials("'onset', 6")}`,
    );
    expect([run.column('onset'), run.session.session]).toEqual([[4], '3']);
  });

  it.each([
    ['@(trial, args) trial.rt * args{1}', { auto: [1] }],
    ['@(trial, factor) trial.rt * factor', { auto: [1] }],
    ['@(trial) trial.rt', { auto: [0.5] }],
    ['@both', { twice: [1], key: [121] }],
  ])('scores each trial with %s', (func, scores) => {
    const run = experiment(
      `${init(`, 'trial_summary_func', ${func}`)} ${trials("'trial_summary_func_args', {2}")}
       function [values, labels] = both(trial, args), values = [trial.rt * args{1}, double(trial.resp_key{1})]; labels = {'twice', 'key'}; end`,
      { inputs: press('y', 0.5) },
    );
    expect(Object.fromEntries(run.session.responses.map((name) => [name, run.column(name)]))).toEqual(scores);
  });

  it('saves the trial even when its summary function fails', () => {
    const run = attempt(`${init(", 'trial_summary_func', @(trial, args) error('broken')")} ${trials("'stim', 'A'")}`);
    expect(run.error?.message).toContain('broken');
    expect(run.column('resp_str')).toEqual(['yes']);
  });
});
