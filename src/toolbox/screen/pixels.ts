// A MATLAB image as the stage's pixels.
import type { Matrix } from '../../model/value';
import type { Pixels } from '../stage';
import { FULL } from './colours';

/**
 * Psychtoolbox tells a 0-to-255 image from a 0-to-1 one by its class. Here every number is a double, so in a window
 * whose colours run to 1 the values tell.
 */
export function pixelsOf({ dims, data, logical }: Matrix, colorRange: number): Pixels {
  const [height = 0, width = 0, planes = 1] = dims;
  const scale = logical || (colorRange === 1 && data.every((level) => level <= 1)) ? FULL : 1;
  const planeOf = planes < 3 ? [0, 0, 0, 1] : [0, 1, 2, 3];
  const rgba = new Uint8ClampedArray(4 * width * height).fill(FULL);
  planeOf.forEach((plane, channel) => {
    if (plane >= planes) return;
    for (let x = 0, from = plane * width * height; x < width; x++) {
      for (let y = 0; y < height; y++) rgba[4 * (y * width + x) + channel] = (data[from++] ?? 0) * scale;
    }
  });
  return { width, height, rgba: new Uint8Array(rgba.buffer) };
}
