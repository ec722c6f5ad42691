// Paired t tests between conditions, with Cohen's dz and Holm's correction.
import { mean, sampleVariance } from 'simple-statistics';
import { NEGLIGIBLE, strideOf, upperTailOfF, type CellMeans } from './anova';
import type { GroupFactor } from './conditions';
import { halfInterval } from './means';

/** Past this many conditions, comparing every pair says little and fills pages. */
export const MOST_COMPARED = 24;

export interface Contrast {
  /** The family that Holm's correction runs over: a factor, or all factors joined with `*` for simple effects. */
  readonly factor: string;
  /** How many contrasts the family has. */
  readonly familySize: number;
  readonly first: string;
  readonly second: string;
  /** The mean of first minus second, with its 95% interval. */
  readonly difference: number;
  readonly ciLow: number;
  readonly ciHigh: number;
  readonly df: number;
  readonly t: number;
  readonly p: number;
  readonly pHolm: number;
  readonly dz: number;
}

/** A condition with each participant's value. */
interface Compared {
  readonly labels: readonly string[];
  readonly values: readonly number[];
}

function pairedTest(a: Compared, b: Compared): Omit<Contrast, 'factor' | 'familySize' | 'pHolm'> {
  const differences = a.values.map((value, participant) => value - (b.values[participant] ?? NaN));
  const [difference, variance, half] = [mean(differences), sampleVariance(differences), halfInterval(differences)];
  const varies = variance > NEGLIGIBLE * mean(a.values.map((value) => value * value));
  const dz = varies ? difference / Math.sqrt(variance) : NaN;
  const [t, df] = [dz * Math.sqrt(differences.length), differences.length - 1];
  const names = { first: a.labels.join('*'), second: b.labels.join('*') };
  const interval = { difference, ciLow: difference - half, ciHigh: difference + half };
  return { ...names, ...interval, df, t, p: upperTailOfF(t * t, 1, df), dz };
}

function holm(ps: readonly number[]): number[] {
  const ranked = [...ps.entries()].filter(([, p]) => !Number.isNaN(p)).sort(([, a], [, b]) => a - b);
  const adjusted = ps.map(() => NaN);
  let least = 0;
  ranked.forEach(([index, p], rank) => {
    adjusted[index] = least = Math.max(least, Math.min(1, p * (ranked.length - rank)));
  });
  return adjusted;
}

/** Compares the conditions that differ on just one factor. */
function family(factor: string, conditions: readonly Compared[]): Contrast[] {
  if (conditions.length > MOST_COMPARED) return [];
  const neighbours = (a: Compared, b: Compared): boolean =>
    a.labels.filter((label, i) => label !== b.labels[i]).length === 1;
  const tests = conditions.flatMap((a, i) =>
    conditions.slice(i + 1).flatMap((b) => (neighbours(a, b) ? [pairedTest(a, b)] : [])),
  );
  const adjusted = holm(tests.map(({ p }) => p));
  return tests.map((test, i) => ({ factor, familySize: tests.length, ...test, pHolm: adjusted[i] ?? NaN }));
}

/** A level's value is the unweighted mean of its cells, as in the ANOVA, so that t squared is F for two levels. */
export function pairedContrasts(data: CellMeans, factors: readonly GroupFactor[]): Contrast[] {
  const levelAt = (factor: GroupFactor, cell: number): string =>
    factor.levels[Math.floor(cell / strideOf(factors, factor)) % factor.levels.length] ?? '';
  const main = factors.flatMap((factor) => {
    const levels = factor.levels.map((level) => ({
      labels: [level],
      values: data.map((cells) => mean(cells.filter((_, cell) => levelAt(factor, cell) === level))),
    }));
    return family(factor.name, levels);
  });
  if (factors.length < 2) return main;
  const cells = (data[0] ?? []).map((_, cell) => ({
    labels: factors.map((factor) => levelAt(factor, cell)),
    values: data.map((row) => row[cell] ?? NaN),
  }));
  return [...main, ...family(factors.map(({ name }) => name).join('*'), cells)];
}
