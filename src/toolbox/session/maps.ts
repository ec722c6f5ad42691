// Maps: tables that give responses, stimuli and conditions a descriptor, a value and perhaps an input.
import { InputError } from '../../model/errors';
import { emptyTable, withRow } from '../../model/growing-table';
import { cellsOf } from '../../model/matlab-table';
import { UNNAMED } from '../../model/session';
import { describe, field, is, numbersOf, unwrap, type Table, type Value } from '../../model/value';
import { count } from '../../model/words';
import { isEmpty, shown } from '../arguments';
import { text, texts } from '../parameter-types';
import { rowsOfMatrix, rowVector } from '../values';

export interface Entry {
  /** Text, or image data. */
  readonly descriptor: Value;
  readonly name: string;
  readonly value: number;
  readonly input?: Value;
}

function rowOf({ descriptor, value, input }: Omit<Entry, 'name'>): Map<string, Value> {
  const row = new Map([
    ['descriptors', descriptor],
    ['values', value],
  ]);
  return input === undefined ? row : row.set('inputs', input);
}

function nameOf(descriptor: Value, row: number): string {
  if (is(descriptor, 'matrix') && descriptor.data.length > 1) return `image ${row + 1}`;
  return describe(descriptor) || UNNAMED;
}

export function emptyMap(withInputs = false): Table {
  return emptyTable(rowOf({ descriptor: '', value: 0, input: withInputs ? '' : undefined }));
}

/** A map that a script built with `table` may lack the row names that entries are looked up by. */
export function namedByDescriptor(map: Table): Table {
  const entries = entriesIn(map);
  if (entries.every(({ name }, row) => map.rowNames[row] === name) && entries.length === map.height) return map;
  return entries.reduce(
    (named, entry) => withRow(named, entry.name, rowOf(entry)),
    emptyMap(map.columns.has('inputs')),
  );
}

const entries = new WeakMap<Table, readonly Entry[]>();

export function entriesIn(map: Table | undefined): readonly Entry[] {
  if (!map) return [];
  const known = entries.get(map) ?? readEntries(map);
  entries.set(map, known);
  return known;
}

function readEntries(map: Table): Entry[] {
  const [descriptors = [], values = [], inputs = []] = ['descriptors', 'values', 'inputs'].map((name) => {
    const variable = field(map, name);
    return variable === undefined ? [] : cellsOf(variable).map((item) => unwrap(item) ?? item);
  });
  return descriptors.map((descriptor, row) => {
    const input = inputs[row];
    const value = numbersOf(values[row])[0] ?? NaN;
    return {
      descriptor,
      name: nameOf(descriptor, row),
      value,
      ...(input !== undefined && !isEmpty(input) && { input }),
    };
  });
}

function descriptorsIn(value: Value): readonly Value[] {
  if (is(value, 'cell')) return value.items;
  const read = texts.read(value) ?? numbersOf(value).map(String);
  if (read.length === 0 && !isEmpty(value)) {
    throw new InputError(`descriptors must be a cell array of text, not ${shown(value)}`);
  }
  return read;
}

/** Besides a cell array, `'fj'` gives two keys, and a matrix a rect in each row. */
function inputsIn(value: Value, height: number): readonly Value[] {
  if (is(value, 'cell')) return value.items;
  if (height === 1) return [value];
  if (is(value, 'matrix')) return value.dims[0] === 1 ? [...value.data] : rowsOfMatrix(value).map(rowVector);
  const letters = text.read(value);
  return letters === undefined ? (texts.read(value) ?? [value]) : [...letters];
}

export function makeMap(descriptors: Value, values: readonly number[] | undefined, inputs: Value | undefined): Table {
  const names = descriptorsIn(descriptors);
  const keys = inputs === undefined || isEmpty(inputs) ? undefined : inputsIn(inputs, names.length);
  for (const [parameter, given] of Object.entries({ values, inputs: keys })) {
    if (given && given.length !== names.length) {
      throw new InputError(
        `${parameter} must have one element for each of ${count(names.length, 'descriptor')}, not ${given.length}`,
      );
    }
  }
  return names.reduce<Table>(
    (map, descriptor, row) =>
      withRow(map, nameOf(descriptor, row), rowOf({ descriptor, value: values?.[row] ?? row + 1, input: keys?.[row] })),
    emptyMap(keys !== undefined),
  );
}
