// The kinds of value that are particular to sessions and trials.
import { is } from '../../model/value';
import type { ParameterType } from '../declaration';
import {
  either,
  label,
  listType,
  map,
  numberList,
  numbers,
  rect,
  scalar,
  such,
  text,
  texts,
  type,
} from '../parameter-types';

/** NaN, which stands for no response, reads as null. */
function orNone(response: ParameterType<string>): ParameterType<string | null> {
  return type(`${response.accepts} or NaN`, (value) =>
    Number.isNaN(scalar.read(value)) ? null : response.read(value),
  );
}

/** Numbers are refused, since a key's value in the respmap could not be told from a digit key. */
export const answers = listType(orNone(text), 'text, NaN, or a cell array of them');

export const typedAnswers = listType(orNone(label), 'text, a number, NaN, or a cell array of them');

export const simulatedKey = type<{ key: string | null }>('a key name or NaN', (value) => {
  const key = orNone(text).read(value);
  return key === undefined ? undefined : { key };
});

export const keyNames = listType(text, "a key name or a cell array of them, such as {'f', 'j'}");

export const keyNamesOrCodes = type<(string | number)[]>('key names or key codes', (value) => {
  const items = (is(value, 'cell') ? value.items : [value]).map((item) => numbers.read(item) ?? texts.read(item));
  return items.every((item) => item !== undefined) ? items.flat() : undefined;
});

const isConditionNumber = (n: number): boolean => Number.isNaN(n) || n === -1 || (Number.isInteger(n) && n > 0);

export const condition = either(
  such(numberList, 'condition numbers', (levels) => levels.every(isConditionNumber)),
  texts,
  'a positive whole number, NaN or a name, or one for each factor (all numbers or all names)',
);

export const nesting = such(numbers, 'a vector of positive whole numbers, such as [block trial]', (levels) =>
  levels.every((level) => Number.isInteger(level) && level > 0),
);

export const maps = listType(map, 'a map from makeMap, or a cell array with a map for each factor');

export const box = such(
  rect,
  'a rect [left top right bottom] with a width and height above 0, and no side below 0',
  ([left, top, right, bottom]) => left >= 0 && top >= 0 && right > left && bottom > top,
);

export interface ResponseType {
  readonly condition: string;
  readonly message: string;
}

export const responseType: ParameterType<ResponseType> = {
  accepts: "a condition and a message, such as {'num > 0', 'Type a positive number'}",
  read(value) {
    const [condition, message, extra] = texts.read(value) ?? [];
    return condition === undefined || message === undefined || extra !== undefined ? undefined : { condition, message };
  },
  // Empty text accepts any answer, whatever the session's default.
  readEmpty: (value) => (value === '' ? { condition: '', message: '' } : undefined),
};

export const validKeys = { ...text, choices: ['num', 'text'] };
