// Writes variables as a level-5 MAT-file, compressed as MATLAB's -v7 is.
import { deflateSync } from 'node:zlib';
import type { Value } from '../../model/value';
import { ElementType } from './elements';
import { HEADER_BYTES } from './read';
import { arrayElement, words } from './write-arrays';
import { ObjectStore } from './write-objects';

const DESCRIPTION = 'MATLAB 5.0 MAT-file, written by Trialdesk';
const SUBSYSTEM_OFFSET_AT = 116;

function compressed(element: Buffer): Buffer {
  const packed = deflateSync(element);
  return Buffer.concat([words([ElementType.compressed, packed.length]), packed]);
}

/** Function handles and objects of classes that `Value` does not model are written as their description. */
export function writeMatFile(variables: ReadonlyMap<string, Value>): Uint8Array {
  const objects = new ObjectStore();
  const elements = [...variables].map(([name, value]) => compressed(arrayElement(value, name, objects.wrapped)));
  const header = Buffer.alloc(HEADER_BYTES);
  header.write(DESCRIPTION.padEnd(SUBSYSTEM_OFFSET_AT), 'latin1');
  header.write('\0\x01IM', HEADER_BYTES - 4, 'latin1');
  const subsystem = objects.subsystem();
  if (!subsystem) return Buffer.concat([header, ...elements]);
  const offset = elements.reduce((sum, element) => sum + element.length, HEADER_BYTES);
  header.writeBigUInt64LE(BigInt(offset), SUBSYSTEM_OFFSET_AT);
  return Buffer.concat([header, ...elements, compressed(subsystem)]);
}
