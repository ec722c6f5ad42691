// The cells of a session's design: the combinations of conditions that its trials fall in.
import type { Factor, Session } from '../model/session';
import { pickTexts } from '../model/table';

export interface Design {
  /** How many cells there are. Having no condition counts as one more level, so every trial has a cell. */
  readonly size: number;
  /** Each trial's cell. */
  readonly cellOf: Int32Array;
  /** The session's factors with a row a cell, in place of a row a trial. */
  readonly factors: readonly Factor[];
}

/** Splits the cells by one more factor, numbering them afresh in `cellOf`. Gives the first trial of each. */
function divide(cellOf: Int32Array, { conditions: { codes, levels } }: Factor): number[] {
  const numbers: number[] = [];
  const firstRows: number[] = [];
  for (let row = 0; row < cellOf.length; row++) {
    const combination = (cellOf[row] ?? 0) * (levels.length + 1) + (codes[row] ?? 0) + 1;
    cellOf[row] = numbers[combination] ??= firstRows.push(row) - 1;
  }
  return firstRows;
}

export function designOf({ trials, factors }: Session): Design {
  const cellOf = new Int32Array(trials.height);
  let firstRows = [0];
  for (const factor of factors) firstRows = divide(cellOf, factor);
  return {
    size: firstRows.length,
    cellOf,
    factors: factors.map(({ name, conditions }) => ({ name, conditions: pickTexts(conditions, firstRows) })),
  };
}
