// The kinds of value that parameters accept.
import { isDatastruct } from '../model/datastruct';
import { is, matrix, numbersOf, type Matrix, type Opaque, type Struct, type Table, type Value } from '../model/value';
import { listOf } from '../model/words';
import type { Rect } from '../trials/picture';
import type { ParameterType } from './declaration';

export function type<T>(accepts: string, read: (value: Value) => T | undefined): ParameterType<T> {
  return { accepts, read };
}

/** The values of a type that also pass a test. */
export function such<T>(base: ParameterType<T>, accepts: string, test: (value: T) => boolean): ParameterType<T> {
  return type(accepts, (value) => {
    const read = base.read(value);
    return read !== undefined && test(read) ? read : undefined;
  });
}

export function either<A, B>(a: ParameterType<A>, b: ParameterType<B>, accepts?: string): ParameterType<A | B> {
  return type(accepts ?? `${a.accepts}, or ${b.accepts}`, (value) => a.read(value) ?? b.read(value));
}

/** A cell or string array of such items. One item may stand alone. */
export function listType<T>(item: ParameterType<T>, accepts: string): ParameterType<T[]> {
  return type(accepts, (value) => {
    const items = itemsOf(value).map(item.read);
    return items.every((each) => each !== undefined) ? items : undefined;
  });
}

function itemsOf(value: Value): readonly Value[] {
  if (is(value, 'cell')) return value.items;
  if (is(value, 'chars')) return value.rows.map((row) => row.trimEnd());
  return is(value, 'strings') || is(value, 'categorical') ? value.items.map((item) => item ?? NaN) : [value];
}

/** One of these words, in any case. */
export function oneOf<const W extends string>(...choices: W[]): ParameterType<W> {
  const quoted = choices.map((choice) => `'${choice}'`);
  const read = (value: Value): W | undefined =>
    choices.find((choice) => choice.toLowerCase() === text.read(value)?.toLowerCase());
  return { accepts: listOf(quoted, 'or', choices.length), read, choices };
}

export const anything: ParameterType<Value> = {
  accepts: 'any value',
  read: (value) => value,
  readEmpty: (value) => value,
};

export const text = type<string>('text', (value) => {
  if (typeof value === 'string') return value;
  const isOneText = (is(value, 'strings') || is(value, 'categorical')) && value.items.length === 1;
  return isOneText ? (value.items[0] ?? undefined) : undefined;
});

export const texts = listType(text, 'text or a cell array of text');

export const numbers = type<number[]>('numbers', (value) =>
  typeof value === 'number' || typeof value === 'boolean' || is(value, 'matrix') ? numbersOf(value) : undefined,
);

/** Any numeric array, with its shape. */
export const array = type<Matrix>('a numeric array', (value) => {
  if (is(value, 'matrix')) return value;
  return typeof value === 'number' || typeof value === 'boolean' ? matrix([1, 1], [Number(value)]) : undefined;
});

/** One number, which may be NaN or infinite. */
export const scalar = type<number>('a number', (value) => {
  const data = array.read(value)?.data;
  return data?.length === 1 ? data[0] : undefined;
});

export const numberList = either(numbers, listType(scalar, ''), 'numbers');

export const number = such(scalar, 'a number', Number.isFinite);
export const positive = such(number, 'a number above 0', (n) => n > 0);
export const integer = such(number, 'a whole number', Number.isInteger);
export const count = such(integer, 'a whole number, 0 or more', (n) => n >= 0);
export const positiveInteger = such(integer, 'a whole number, 1 or more', (n) => n > 0);
export const seconds = such(scalar, 'a number of seconds, 0 or more', (n) => n >= 0);
export const positiveSeconds = such(scalar, 'a number of seconds above 0', (n) => n > 0);
export const time = type('a time in seconds, as GetSecs and Flip give', number.read);

export const flag = type<boolean>('true or false', (value) => {
  const read = scalar.read(value);
  return read === 0 || read === 1 ? read === 1 : undefined;
});

/** Text, or a number that stands for its digits. */
export const label = type<string>('text or a number', (value) => text.read(value) ?? number.read(value)?.toString());

export const cellArray = type<readonly Value[]>('a cell array', (value) =>
  is(value, 'cell') ? value.items : undefined,
);

/** A function's name, or its handle. */
export type Callable = string | Opaque;

export const callable = type<Callable>('a function name or handle', (value) =>
  is(value, 'opaque') && value.className === 'function_handle' ? value : text.read(value),
);

export const datastruct = type<Struct>('a datastruct from initEasyKeys, initEasyType or initEasyScale', (value) =>
  isDatastruct(value) ? value : undefined,
);

export const map = type<Table>('a map from makeMap', (value) =>
  is(value, 'table') && value.columns.has('descriptors') && value.columns.has('values') ? value : undefined,
);

export const rect = type<Rect>('a rect [left top right bottom]', (value) => {
  const sides = numbers.read(value);
  return sides?.length === 4 && sides.every(Number.isFinite) ? (sides as unknown as Rect) : undefined;
});

export const window = type("a window from Screen('OpenWindow')", positiveInteger.read);

/** Devices are accepted for the sake of existing scripts: a page hears all keyboards as one. */
export const device = type('a device number, or -1 for any', numbers.read);
