// Bounds on what a file may hold, set above real use, so that a damaged or hostile file is refused quickly.
import { InputError } from '../model/errors';

const MIB = 1024 * 1024;

const LIMITS = {
  fileBytes: { most: 500 * MIB, says: 'the file is larger than 500 MiB' },
  inflatedBytes: { most: 500 * MIB, says: 'its contents are larger than 500 MiB once decompressed' },
  columns: { most: 16_384, says: 'it has more than 16,384 columns' },
  cells: { most: 100_000_000, says: 'it has more than 100 million cells' },
  nesting: { most: 64, says: 'its values are nested more than 64 deep' },
} as const;

export type Limit = keyof typeof LIMITS;

export function limitOf(limit: Limit): number {
  return LIMITS[limit].most;
}

export function overLimit(limit: Limit): InputError {
  return new InputError(`${LIMITS[limit].says}, which is past Trialdesk's limit`);
}

export function checkLimit(limit: Limit, amount: number): void {
  if (amount > LIMITS[limit].most) throw overLimit(limit);
}
