// Seeding of the random stream.
import { seedRng, setRngSeed } from '../numbl';
import type { Library, LibraryCall } from './function';

const SEED_LIMIT = 2 ** 32;

export function seedStream(seed: number): void {
  seedRng(seed);
  setRngSeed(seed);
}

function chosenSeed(requested: number, call: LibraryCall): number {
  const seed = Math.floor(requested) % SEED_LIMIT;
  return call.host.chooseSeed?.(seed) ?? seed;
}

export const random: Library = {
  rng([first, ...rest], call) {
    if (first === undefined) return call.builtin('rng', []);
    // A shuffled seed comes from the stream itself, so that the run's own seed is enough to repeat it.
    const seed = first === 'shuffle' ? call.random() * SEED_LIMIT : first;
    return call.builtin('rng', [typeof seed === 'number' ? chosenSeed(seed, call) : seed, ...rest], call.nargout);
  },
};
