import { expect, it } from 'vitest';
import { readMatFile } from '../../../src/formats/mat/read';
import { writeMatFile } from '../../../src/formats/mat/write';
import { cell, EMPTY, matrix, struct } from '../../../src/model/value';

const tableOf = (height, columns, rowNames = []) => ({
  kind: 'table',
  height,
  columns: new Map(Object.entries(columns)),
  rowNames,
});
const roundTrip = (value) => readMatFile(writeMatFile(new Map([['x', value]]))).get('x');

it.each([
  ['numbers', matrix([2, 2], [1, NaN, -Infinity, 0.1])],
  ['logicals', { ...matrix([1, 2], [1, 0]), logical: true }],
  ['text', cell(['红色 😀', '', EMPTY, true])],
  ['a character matrix', { kind: 'chars', rows: ['ab', 'cd'] }],
  ['a struct with no fields', struct([])],
  ['strings', { kind: 'strings', dims: [3, 1], items: ['é', null, ''] }],
  ['a categorical', { kind: 'categorical', dims: [1, 3], items: ['b', null, 'a'], categories: ['b', 'a'] }],
  ['a datetime', { kind: 'datetime', dims: [1, 1], data: Float64Array.of(1.5e12) }],
  ['an empty table', tableOf(0, { rt: matrix([0, 1], []) })],
  ['tables within tables', struct([['trials', tableOf(1, { map: cell([tableOf(1, { key: 7 }, ['left'])]) })]])],
])('reads back %s', (_, value) => expect(roundTrip(value)).toEqual(value));

it('writes a function handle as its text', () => {
  expect(roundTrip({ kind: 'opaque', className: 'function_handle', text: '@sin' })).toBe('@sin');
});
