// Counts a run's trials in each cell of each session's design, with the cells that no trial reached.
import { UNNAMED } from '../../model/session';
import type { Design, DesignCell } from '../../protocol/preview';
import type { TrialReport } from '../../toolbox/settings';

/** A crossing larger than this is not meant to be complete, so only the cells that have trials are listed. */
const MOST_CELLS = 1000;

interface Tally {
  readonly experiment: string;
  factors: TrialReport['factors'];
  /** The block of each trial, by the JSON of its levels. */
  readonly cells: Map<string, (number | undefined)[]>;
}

export function conditionOf(levels: readonly string[]): string {
  return levels.filter((level) => level !== UNNAMED).join(' × ');
}

export class DesignCounter {
  private readonly tallies = new Map<string, Tally>();

  add({ experiment, factors, nesting }: TrialReport): void {
    const key = JSON.stringify([experiment, factors.map(({ name }) => name)]);
    const tally: Tally = this.tallies.get(key) ?? { experiment, factors, cells: new Map() };
    this.tallies.set(key, tally);
    tally.factors = factors;
    const cell = JSON.stringify(factors.map(({ level }) => level));
    const blocks = tally.cells.get(cell) ?? [];
    blocks.push(nesting.length > 1 ? nesting[0] : undefined);
    tally.cells.set(cell, blocks);
  }

  get designs(): Design[] {
    return [...this.tallies.values()].map(designOf);
  }
}

function designOf({ experiment, factors, cells }: Tally): Design {
  const blocks = [...new Set([...cells.values()].flat())].filter((block) => block !== undefined).sort((a, b) => a - b);
  const declared = crossed(factors.map(({ levels }) => levels.filter((level) => level !== UNNAMED)));
  const cellOf = (key: string): DesignCell => {
    const own = cells.get(key) ?? [];
    const counts = new Map<number | undefined, number>();
    for (const block of own) counts.set(block, (counts.get(block) ?? 0) + 1);
    const levels = (JSON.parse(key) as string[]).map((level) => (level === UNNAMED ? '' : level));
    return { levels, trials: own.length, byBlock: blocks.map((block) => counts.get(block) ?? 0) };
  };
  const keys = new Set([...declared.map((levels) => JSON.stringify(levels)), ...cells.keys()]);
  return { experiment, factors: factors.map(({ name }) => name), blocks, cells: [...keys].map(cellOf) };
}

function crossed(factors: readonly (readonly string[])[]): string[][] {
  if (factors.reduce((size, levels) => size * levels.length, 1) > MOST_CELLS) return [];
  return factors.reduce<string[][]>(
    (cells, levels) => cells.flatMap((cell) => levels.map((level) => [...cell, level])),
    [[]],
  );
}
