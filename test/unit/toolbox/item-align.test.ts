import { describe, expect, test } from 'vitest';
import { about } from '../../support/numbers';
import { errorOf, experiment } from './experiment';

const noted = (code: string) => experiment(code).noted;

describe('matrices', () => {
  // Item 1 recurs in set 1. Item 3 is only there, and item 4 only in set 2. Item 2 changes condition.
  const SETS = `A = [30 3; 10 1; 20 2; 50 5]; B = [2 0; 4 0; 1 0]; la = [3 1 2 1]; lb = [2 4 1];
    ca = {'x', 'x', 'y', 'x'}; cb = {'x', 'x', 'x'};\n`;

  test('align by label, with NaN for what a set lacks', () => {
    const code = `[m, labels, conds, info] = itemAlign(A, B, la, lb); t = info.item_table;
      note(m.aligned_item_matrix1, m.aligned_item_matrix2(:, 1), labels, conds.cond_vec1);
      note(info.set1_orphans, info.set2_orphans, t.stim_id, t.set1_count, t.set2_count, t.set1_index, t.aligned_index{4});`;
    expect(noted(SETS + code)).toEqual([
      ...[[30, 20, 30, NaN, 3, 2, 3, NaN], [1, 2, NaN, 4], [1, 2, 3, 4], []],
      ...[3, 4, [1, 2, 3, 4], [2, 1, 1, 0], [1, 1, 0, 1], [[2, 4], 3, 1, []], 4],
    ]);
  });

  test('conditions are separate analyses unless flattened', () => {
    const code = `[~, labels, conds] = itemAlign(A, B, la, lb, ca, cb); note(labels, conds.cond_vec1);
      [~, labels, conds, info] = itemAlign(A, B, la, lb, ca, cb, 'flatten_conds', true, 'omit_missing', true);
      note(labels, conds.cond_vec1, conds.cond_vec2, info.item_table.set2_cond);`;
    expect(noted(SETS + code)).toEqual([
      ...[
        [1, 2, 3, 4, 2],
        ['x', '', 'x', '', 'y'],
      ],
      ...[
        [1, 2],
        ['x', 'y'],
        ['x', 'x'],
        ['x', 'x', '', 'x'],
      ],
    ]);
  });

  test.each([
    ["'repeats_set1', 'multiple', 'data_merge', 'diff'", [9, 49, 18]],
    ["'repeats_set1', 'sum', 'data_merge', 'mean'", [30.5, 11]],
    ["'repeats_set1', @(x) x(1), 'data_merge', @(a, b) a / b", [10, 10]],
    ["'repeats_set1', 'numel', 'repeats_set2', 'multiple', 'data_merge', 'prod'", [2, 2]],
  ])('%s', (options, column) => {
    expect(noted(`${SETS} m = itemAlign(A, B, la, lb, 'omit_missing', true, ${options}); note(m(:, 1));`)).toEqual([
      column,
    ]);
  });

  test('statistics have a column a variable', () => {
    const code = `[~, ~, ~, info] = itemAlign([1; 2; 4], [2; 2; 8], {'a', 'b', 'c'}, {'a', 'b', 'c'}, 'stats', true);
      s = info.stats; note(s.mean, s.diff, s.corr, s.boot > 0 && s.boot < 1, s.bootcorr > 0);`;
    // The products of deviations add to 10, and their squares to 14/3 and 24.
    expect(noted(code)).toEqual(about([[7 / 3, 4], -5 / 3, 10 / Math.sqrt(112), true, true]));
  });

  test('an empty second set organises the first', () => {
    const code = `[m, labels] = itemAlign(A, [], la, [], 'omit_missing', true); note(m.aligned_item_matrix1(:, 1), labels);`;
    expect(noted(SETS + code)).toEqual([
      [30, 20, 30],
      [1, 2, 3],
    ]);
  });

  test('come out as tables or cell arrays', () => {
    const code = `[t, condmap] = itemAlign(A, B, la, lb, ca, cb, 'output_format', 'table', 'omit_missing', true);
      note(t.aligned_item_table1, iscell(condmap) && isempty(condmap));
      [c, labels] = itemAlign(A, B, la, lb, ca, cb, 'output_format', 'cell_array'); note(labels, c.aligned_cond_array1{2});`;
    expect(noted(SETS + code)).toEqual([
      { stim_id: 1, cond: ['x'], Var1: 30, Var2: 3 },
      true,
      [[1, 2, 3, 4], 2],
      [20, 2],
    ]);
  });

  test.each([
    [
      "A, B, la, lb, 'repeats_set1', 'multiple', 'repeats_set2', 'multiple'",
      /only one of repeats_set1 and repeats_set2/,
    ],
    ['A, B, [1 2], lb', /set1 has 4 rows, but there are 2 labels/],
    ['A, B(:, 1), la, lb', /as many columns, not 2 and 1/],
    ['A, B, la, cb', /all numbers or all text/],
    ['A, B, la, lb, [1 1 2 2], cb', /conditions must be all numbers or all text/],
    ['A, B, la, lb, cb, cb', /set 1 has 4 rows of data but 3 conditions/],
    ["A, B, la, lb, 'data_merge', 'nosuch'", /no function named nosuch/],
    ["A, B, la, lb, 'repeats_set1', @(x) x", /must return one number/],
  ])('refuses (%s)', (args, message) => expect(errorOf(`${SETS} itemAlign(${args});`)).toMatch(message));
});

describe('cell arrays', () => {
  const SETS = `A = {[1; 2], 3, []}; B = {[20; 10], [40; 30]}; la = {{'a', 'b'}, {'c'}, {}}; lb = {{'c', 'a'}, {'b', 'c'}};\n`;

  test('keep a cell a condition, and give cell and row for each item', () => {
    const code = `[c, labels, info] = itemAlign(A, B, la, lb);
      note(c.aligned_cond_array1, c.aligned_cond_array2, labels, info.item_table.set2_index{5}, info.item_table.aligned_index{5});`;
    expect(noted(SETS + code)).toEqual([
      [[1, 2, NaN], [NaN, 3], []],
      [[10, NaN, 20], [40, 30], []],
      [['a', 'b', 'c'], ['b', 'c'], []],
      [2, 2],
      [2, 2],
    ]);
  });

  test("flattened, follow set 1's conditions", () => {
    const code = `c = itemAlign(A, B, la, lb, 'flatten_conds', true, 'data_merge', 'diff'); note(c);
      [m, ~, conds] = itemAlign(A, B, la, lb, 'flatten_conds', true, 'output_format', 'matrix'); note(m.aligned_item_matrix2, conds.cond_vec2);`;
    expect(noted(SETS + code)).toEqual([
      [[-9, -38], [-22], []],
      [10, 40, 25],
      [1, 2, 1],
    ]);
  });
});

describe('tables', () => {
  const SETS = `names = {'stim_id', 'cond', 'cond_str', 'bold', 'word'};
    A = table([2; 1; 2], [1; 2; 1], {'old'; 'new'; 'old'}, [1 10; 2 20; 3 30], {'p'; 'q'; 'r'}, 'VariableNames', names);
    B = table([1; 2; 5], [1; 2; 3], {'new'; 'old'; 'odd'}, [1 1; 1 1; 1 1], {'s'; 't'; 'u'}, 'VariableNames', names);\n`;

  test('match conditions by name, average numbers and collect text', () => {
    const code = `[t, maps] = itemAlign(A, B); note(t.aligned_item_table1, t.aligned_item_table2.cond, maps.condmap2);
      t = itemAlign(A, B, 'force_redundancy', true); note(t.aligned_item_table1.cond_str{1});`;
    expect(noted(SETS + code)).toEqual([
      {
        stim_id: [2, 1, 5],
        cond: [1, 2, NaN],
        cond_str: ['old', 'new', ''],
        bold: [2, 2, NaN, 20, 20, NaN],
        word: [['p', 'r'], 'q', NaN],
      },
      [2, 1, 3],
      { descriptors: ['new', 'old', 'odd'], values: [1, 2, 3] },
      ['old', 'old'],
    ]);
  });

  test('merged, have one table and a master condmap', () => {
    const code = `[t, maps] = itemAlign(A, B, 'data_merge', 'diff', 'omit_missing', true);
      note(t.Properties.VariableNames, t.bold, t.word_set2, numel(maps), maps{3}.descriptors);`;
    const names = ['stim_id', 'cond', 'cond_str_set1', 'cond_str_set2', 'bold', 'word_set1', 'word_set2'];
    expect(noted(SETS + code)).toEqual([names, [1, 1, 19, 19], ['t', 's'], 3, ['old', 'new', 'odd']]);
  });

  test('need a stim_id column', () => {
    expect(errorOf('itemAlign(table([1; 2]), [])')).toMatch(
      /set1 must be a datastruct or a table with a stim_id column/,
    );
  });

  test('datastructs align by id, with a warning when their stimmaps disagree', () => {
    const run = experiment(`map = makeMap({'yes'}, 1, {'f'}); stims = {'CAT', 'DOG'};
      a = initEasyKeys('study', 'P01', 'default_respmap', map, 'prompt_dur', 9); b = initEasyKeys('test', 'P01', 'default_respmap', map, 'prompt_dur', 9);
      for i = 1:2, a = easyKeys(a, 'stim', stims{i}); b = easyKeys(b, 'stim', stims{3 - i}); end
      [t, ~, info] = itemAlign(a, b, 'stats', true);
      note(t.aligned_item_table2.Properties.RowNames, isequal(t.aligned_item_table2.rt, b.trials.rt), isempty(info.set1_orphans));
      note(isequal(t.aligned_item_table1.Properties.VariableNames, a.trials.Properties.VariableNames));`);
    expect(run.noted).toEqual([['DOG', 'CAT'], true, true, true]);
    expect(run.warnings).toMatch(/stimmaps name 2 ids differently \(1 is CAT and DOG/);
  });
});
