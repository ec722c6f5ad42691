// The mean of participants' means in each condition, with its 95% interval.
import tQuantile from '@stdlib/stats-base-dists-t-quantile';
import { mean, sampleStandardDeviation } from 'simple-statistics';
import type { Condition, Measure } from './conditions';

export interface GroupMean {
  /** Empty for all trials. An interaction joins names with `*`. */
  readonly factor: string;
  readonly condition: string;
  /** The levels that `condition` joins. */
  readonly labels: readonly string[];
  readonly variable: string;
  /** How many participants have a value. */
  readonly n: number;
  readonly mean: number;
  /** The ordinary standard error, between participants. */
  readonly sem: number;
  readonly ciLow: number;
  readonly ciHigh: number;
  /** Whether the interval is Cousineau-Morey's. It is an ordinary t interval where there is nothing to compare within. */
  readonly within: boolean;
  /** Each participant's own value, or NaN. */
  readonly values: Float64Array;
}

function standardError(values: number[]): number {
  return values.length < 2 ? NaN : sampleStandardDeviation(values) / Math.sqrt(values.length);
}

export function halfInterval(values: number[]): number {
  return values.length < 2 ? NaN : tQuantile(0.975, values.length - 1) * standardError(values);
}

/** The participants who have a value in every condition. `columns` has a column a condition. */
export function completeIn(columns: readonly Float64Array[]): number[] {
  const everyone = [...(columns[0]?.keys() ?? [])];
  return everyone.filter((participant) => columns.every((values) => !Number.isNaN(values[participant])));
}

/** Cousineau's removal of each participant's own level, with Morey's correction for the variance that this loses. */
function withinHalfIntervals(columns: readonly Float64Array[]): number[] | undefined {
  const complete = completeIn(columns);
  if (columns.length < 2 || complete.length < 2) return undefined;
  const levels = complete.map((participant) => mean(columns.map((values) => values[participant] ?? NaN)));
  const correction = Math.sqrt(columns.length / (columns.length - 1));
  return columns.map((values) => {
    const centred = complete.map((participant, i) => (values[participant] ?? NaN) - (levels[i] ?? NaN));
    return correction * halfInterval(centred);
  });
}

export function meansOf(measure: Measure, factor: string, conditions: readonly Condition[]): GroupMean[] {
  const measured = conditions.flatMap((condition) => {
    const values = measure.valuesIn(condition) ?? new Float64Array();
    const present = Array.from(values).filter((value) => !Number.isNaN(value));
    return present.length > 0 ? [{ labels: condition.labels, values, present }] : [];
  });
  const within = withinHalfIntervals(measured.map(({ values }) => values));
  return measured.map(({ labels, values, present }, i) => {
    const [centre, half] = [mean(present), within?.[i] ?? halfInterval(present)];
    return {
      factor,
      condition: labels.join('*'),
      labels,
      variable: measure.name,
      n: present.length,
      mean: centre,
      sem: standardError(present),
      ciLow: centre - half,
      ciHigh: centre + half,
      within: within !== undefined,
      values,
    };
  });
}
