// Psychtoolbox's colours, which run from 0 to a window's colour range, as the stage's.
import { InputError } from '../../model/errors';
import type { Matrix } from '../../model/value';
import { clamp, type Color } from '../../trials/picture';
import { columnsOfMatrix } from '../values';

export const FULL = 255;
export const BLACK: Color = [0, 0, 0, FULL];
export const WHITE: Color = [FULL, FULL, FULL, FULL];

export function colourOf(given: readonly number[], range: number): Color {
  const levels = given.map((level) => clamp(Math.round((level * FULL) / range) || 0, 0, FULL));
  const [red = 0, green = red, blue = red, alpha = FULL] = levels;
  return [red, green, blue, alpha];
}

/** One colour, or one in each column. */
export function coloursOf(given: Matrix | undefined, range: number): Color[] {
  if (!given) return [WHITE];
  return (given.dims[0] === 1 ? [[...given.data]] : columnsOfMatrix(given)).map((levels) => colourOf(levels, range));
}

export function standsOutOn([red, green, blue]: Color): Color {
  return 0.3 * red + 0.59 * green + 0.11 * blue > 0.55 * FULL ? BLACK : WHITE;
}

/** Looks up a setting that was given either once for all shapes or once for each. */
export function perShape<T>(name: string, given: readonly T[], shapes: number): (shape: number) => T {
  if (given.length !== 1 && given.length !== shapes) {
    throw new InputError(`${name} must be given once, or once for each of ${shapes}, not ${given.length} times`);
  }
  return (shape) => given[shape % given.length] as T;
}
