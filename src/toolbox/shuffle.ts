// Psychtoolbox's Shuffle, drawing on the script's own seeded random stream.
import { InputError } from '../model/errors';
import { matrix, type Value } from '../model/value';
import { shown } from './arguments';

/** The order that sorts `length` random numbers, as Psychtoolbox does it. */
function randomOrder(length: number, random: () => number): number[] {
  const draws = Array.from({ length }, (_, index) => ({ index, draw: random() }));
  return draws.sort((a, b) => a.draw - b.draw).map(({ index }) => index);
}

function dimsOf(x: Value): readonly number[] {
  if (typeof x !== 'object') return [1, typeof x === 'string' ? x.length : 1];
  if ('dims' in x && x.dims.length === 2) return x.dims;
  throw new InputError(`x must be a vector, a matrix or a cell array, not ${shown(x)}`);
}

function rearranged(x: Value, sources: readonly number[]): Value {
  const pick = <T>(items: ArrayLike<T>): T[] => sources.map((source) => items[source] as T);
  if (typeof x !== 'object') return typeof x === 'string' ? pick(x).join('') : x;
  if (x.kind === 'cell') return { ...x, items: pick(x.items) };
  if (x.kind === 'struct') return { ...x, records: pick(x.records) };
  if ('items' in x) return { ...x, items: pick(x.items) };
  return 'data' in x ? { ...x, data: Float64Array.from(pick(x.data)) } : x;
}

/** Returns the shuffled values, and where each came from. */
export function shuffle(x: Value, bindDim: number | undefined, random: () => number): Value[] {
  const [rows = 0, columns = 0] = dimsOf(x);
  const acrossColumns = bindDim === 1 || (bindDim === undefined && rows === 1);
  const columnOrder = acrossColumns ? randomOrder(columns, random) : undefined;
  const sharedOrder = bindDim === 2 ? randomOrder(rows, random) : undefined;
  const places = Array.from({ length: columns }, (_, column) => {
    const rowOrder = sharedOrder ?? (columnOrder ? [...Array(rows).keys()] : randomOrder(rows, random));
    return rowOrder.map((row) => ({ row, column: columnOrder?.[column] ?? column }));
  }).flat();
  const index = places.map(({ row, column }) => 1 + (acrossColumns ? column : row));
  const sources = places.map(({ row, column }) => column * rows + row);
  return [rearranged(x, sources), matrix([rows, columns], index)];
}
