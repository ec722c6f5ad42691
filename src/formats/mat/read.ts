// Reads the variables of a level-5 MAT-file (MATLAB's -v6 and -v7).
import { InputError } from '../../model/errors';
import { is, type Value } from '../../model/value';
import { readArray } from './arrays';
import { ElementStream, viewOf, type FileState } from './elements';
import { objectResolver } from './objects';
import { readSubsystem, type StoredObject } from './subsystem';

export const HEADER_BYTES = 128;
const HDF5_VERSION = 0x200;

export function startsLikeMatFile(bytes: Uint8Array): boolean {
  return (
    Buffer.from(bytes.subarray(0, 10))
      .toString('latin1')
      .match(/^MATLAB \d\.\d/) !== null
  );
}

export function readMatFile(bytes: Uint8Array): Map<string, Value> {
  const file = readHeader(bytes);
  const stream = new ElementStream(bytes, file, HEADER_BYTES);
  const variables = new Map<string, Value>();
  let objects: StoredObject[] = [];
  while (stream.remaining > 0) {
    const { name, value } = readArray(stream.next(), file);
    // The subsystem is the one array without a name.
    if (name !== '') variables.set(name, value);
    else if (is(value, 'matrix')) objects = readSubsystem(Uint8Array.from(value.data), file);
  }
  const resolve = objectResolver(objects);
  return new Map([...variables].map(([name, value]) => [name, resolve(value)]));
}

function readHeader(bytes: Uint8Array): FileState {
  if (bytes.length <= HEADER_BYTES && (bytes.length === 0 || startsLikeMatFile(bytes) || bytes.length < 10)) {
    throw new InputError(`the MAT-file is cut off: it ends after ${bytes.length} bytes, before any variable`);
  }
  const order = Buffer.from(bytes.subarray(126, HEADER_BYTES)).toString('latin1');
  if (order !== 'IM' && order !== 'MI') {
    throw new InputError("it has no MAT-file header: it is damaged, or was not saved with save(file, '-v7')");
  }
  const littleEndian = order === 'IM';
  if (viewOf(bytes).getUint16(124, littleEndian) === HDF5_VERSION) {
    throw new InputError("it is a version 7.3 MAT-file; in MATLAB, load it and save it again with save(file, '-v7')");
  }
  return { littleEndian, inflatedBytes: 0 };
}
