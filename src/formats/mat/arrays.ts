// One MATLAB array, read from its matrix element. Objects stay references until objects.ts resolves them.
import { EMPTY, type Opaque, type Value } from '../../model/value';
import { checkLimit } from '../limits';
import { damaged, ElementStream, ElementType, type Element, type FileState } from './elements';

export const ArrayClass = {
  cell: 1,
  struct: 2,
  object: 3,
  char: 4,
  sparse: 5,
  double: 6,
  uint8: 9,
  uint32: 13,
  uint64: 15,
  function: 16,
  opaque: 17,
} as const;

export const LOGICAL_FLAG = 0x200;
const COMPLEX_FLAG = 0x800;

/** First word of a uint32 array that refers to objects in the subsystem. */
export const REFERENCE_MARK = 0xdd000000;

/** An object as it stands in the file: its class, and the array that holds or points to its contents. */
export interface Wrapped extends Opaque {
  readonly contents: Value;
}

/** The unconverted bytes of uint64 arrays, in which MATLAB packs strings that a double could not carry. */
export const exactBytes = new WeakMap<Float64Array, Uint8Array>();

export interface NamedArray {
  readonly name: string;
  readonly value: Value;
}

export function readArray(element: Element, file: FileState, depth = 0): NamedArray {
  if (element.type !== ElementType.matrix) throw damaged(`data of type ${element.type} stand where an array should`);
  if (element.bytes.length === 0) return { name: '', value: EMPTY };
  checkLimit('nesting', depth);
  const stream = new ElementStream(element.bytes, file);
  const child = (): Value => readArray(stream.next(), file, depth + 1).value;
  const flags = stream.numbers()[0] ?? 0;
  if ((flags & 0xff) === ArrayClass.opaque) {
    const [name, , className] = [stream.name(), stream.name(), stream.name()];
    const value: Wrapped = { kind: 'opaque', className, contents: child() };
    return { name, value };
  }
  const dims = Array.from(stream.numbers());
  if (dims.length < 2 || dims.some((n) => !Number.isInteger(n) || n < 0)) throw damaged('an array has no valid size');
  return { name: stream.name(), value: readContents(stream, flags, dims, child) };
}

function readContents(stream: ElementStream, flags: number, dims: number[], child: () => Value): Value {
  const size = dims.reduce((a, b) => a * b, 1);
  const arrayClass = flags & 0xff;
  switch (arrayClass) {
    case ArrayClass.cell:
      if (size * 8 > stream.remaining) throw damaged('a cell array is shorter than its size says');
      return { kind: 'cell', dims, items: Array.from({ length: size }, child) };
    case ArrayClass.struct:
      return readStruct(stream, dims, size, child);
    case ArrayClass.char:
      return readChars(stream, dims[0] ?? 0, size);
    case ArrayClass.object:
      return { kind: 'opaque', className: stream.name() };
    case ArrayClass.sparse:
      return { kind: 'opaque', className: 'sparse array' };
    case ArrayClass.function:
      return { kind: 'opaque', className: 'function_handle' };
    default:
      if (arrayClass < ArrayClass.double || arrayClass > ArrayClass.uint64) {
        throw damaged(`an array has the unknown class ${arrayClass}`);
      }
      if (flags & COMPLEX_FLAG) return { kind: 'opaque', className: 'complex array' };
      return readNumbers(stream, dims, size, (flags & LOGICAL_FLAG) !== 0);
  }
}

function readNumbers(stream: ElementStream, dims: number[], size: number, logical: boolean): Value {
  if (size === 0) return { kind: 'matrix', dims, data: new Float64Array() };
  checkLimit('cells', size);
  const element = stream.next();
  const data = stream.numbers(element);
  if (data.length !== size) throw damaged(`an array of ${size} numbers holds ${data.length}`);
  if (element.type === ElementType.uint64) exactBytes.set(data, element.bytes);
  if (size > 1) return logical ? { kind: 'matrix', dims, data, logical } : { kind: 'matrix', dims, data };
  return logical ? data[0] !== 0 : (data[0] ?? NaN);
}

function readStruct(stream: ElementStream, dims: number[], size: number, child: () => Value): Value {
  const width = stream.numbers()[0] ?? 0;
  const names = Buffer.from(stream.next().bytes);
  const fields: string[] = [];
  for (let at = 0; width >= 1 && at + width <= names.length; at += width) {
    fields.push(names.toString('utf8', at, at + width).replace(/\0.*/s, ''));
  }
  if (size > 1 && size * Math.max(fields.length, 1) * 8 > stream.remaining + 4096) {
    throw damaged('a struct array is shorter than its size says');
  }
  const records = Array.from({ length: size }, () => new Map(fields.map((name) => [name, child()])));
  return { kind: 'struct', dims, fields, records };
}

function readChars(stream: ElementStream, height: number, size: number): Value {
  if (size === 0) return '';
  const element = stream.next();
  const text =
    element.type === ElementType.utf8
      ? Buffer.from(element.bytes).toString('utf8')
      : Array.from(stream.numbers(element), characterOf).join('');
  if (height === 1) return text;
  if (text.length !== size) throw damaged(`an array of ${size} characters holds ${text.length}`);
  const rowAt = (row: number): string =>
    Array.from({ length: size / height }, (_, column) => text[column * height + row]).join('');
  return { kind: 'chars', rows: Array.from({ length: height }, (_, row) => rowAt(row)) };
}

function characterOf(code: number): string {
  return code > 0xffff && code <= 0x10ffff ? String.fromCodePoint(Math.trunc(code)) : String.fromCharCode(code);
}
