// Compares computed numbers with values that were worked out elsewhere.
import { expect } from 'vitest';

/** Matches the same structure, with each number right to this many significant digits and objects only in part. */
export function about(expected, digits = 9) {
  if (Array.isArray(expected)) return expected.map((each) => about(each, digits));
  if (typeof expected === 'object' && expected !== null) {
    const entries = Object.entries(expected).map(([key, value]) => [key, about(value, digits)]);
    return expect.objectContaining(Object.fromEntries(entries));
  }
  if (typeof expected !== 'number' || Number.isNaN(expected)) return expected;
  return expect.closeTo(expected, digits - 1 - Math.floor(Math.log10(Math.abs(expected) || 1)));
}
