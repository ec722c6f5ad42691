import { expect, it } from 'vitest';
import { evaluate, evaluateOverColumns, isTrue } from '../../../src/matlab/expression';
import { numberColumn, textColumn } from '../../../src/model/table';

const trials = {
  height: 3,
  columns: new Map([
    ['task', textColumn(['test', 'practice', 'test'])],
    ['block', numberColumn([1, 2, 2])],
    ['key_resp.rt', numberColumn([0.5, NaN, 0.7])],
  ]),
};
const over = (expression) => [...evaluateOverColumns(expression, trials)];

it('evaluates over whole columns', () => {
  expect(over("strcmp(task,'test') & block>1")).toEqual([0, 0, 1]);
  expect(over("col('key_resp.rt') * 2")).toEqual([1, NaN, 1.4]);
  expect(over('task == "test"')).toEqual([1, 0, 1]);
  expect(over('true')).toEqual([1, 1, 1]);
});

it('says what is wrong with an expression', () => {
  expect(() => over('blok > 1')).toThrow(/blok.*The columns are: task, block/);
  expect(() => over("task == 'test'")).toThrow('strcmp');
  expect(() => over('[1 2]')).toThrow(/each of the 3 trials/);
  expect(() => over('block >')).toThrow(/in "block >"/);
});

it.each(["fopen('x', 'w')", "cellfun('eval', {'1'})", "feval('getenv', 'HOME')", 'pause(100)', "load('x')"])(
  'refuses %s',
  (expression) => expect(() => over(expression)).toThrow(/cannot be used|Undefined/),
);

it('refuses a second statement', () => {
  expect(() => over('1; while true, end')).toThrow(/single expression/);
});

it('tests a condition on given variables', () => {
  expect(isTrue(evaluate('str2double(x) > 3', new Map([['x', '4']])))).toBe(true);
  expect(isTrue(evaluate('isempty(x)', new Map([['x', '4']])))).toBe(false);
});
