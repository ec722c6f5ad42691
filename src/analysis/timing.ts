// A session in time: its length, the interval between trials, and the same trials counted in bins such as fMRI volumes.
import { mean } from 'simple-statistics';
import { InputError } from '../model/errors';
import type { Session } from '../model/session';
import { numberColumn, numbersIn, rowsOf, withColumns, type TrialTable } from '../model/table';
import { count } from '../model/words';

/** Each is NaN where the file does not hold the times it needs. */
export interface Timing {
  /** From the session's start to its end, else from its first onset to the end of its last trial. */
  readonly duration: number;
  /** The mean inter-trial interval, from the end of one trial to the onset of the next. */
  readonly iti: number;
  /** The mean time from one onset to the next. */
  readonly soa: number;
}

/** A value a bin: 1 where a trial of the condition begins, else 0. */
export interface Regressor {
  readonly factor: string;
  readonly condition: string;
  readonly values: Uint8Array;
}

const MOST_REGRESSOR_VALUES = 100_000_000;
const MOMENTS = ['onset', 'prompt_offset', 'offset2'];
const SPANS = ['rt', 'first_key_rt', 'dur', 'dur_err', 'total_dur', 'total_dur_err'];

/** The trial columns that are in seconds, or in bins. */
export const TIME_COLUMNS = [...MOMENTS, ...SPANS];

export function timingOf({ trials, duration }: Session, unit = 1): Timing {
  const onsets = numbersIn(trials, 'onset');
  const lengths = numbersIn(trials, 'total_dur') ?? numbersIn(trials, 'dur');
  const spans = rowsOf(trials)
    .map((row) => ({ onset: onsets?.[row] ?? NaN, end: (onsets?.[row] ?? NaN) + (lengths?.[row] ?? NaN) }))
    .filter(({ onset }) => !Number.isNaN(onset))
    .sort((a, b) => a.onset - b.onset);
  const meanGapFrom = (edge: 'onset' | 'end'): number => {
    const gaps = spans.slice(1).map(({ onset }, i) => onset - (spans[i]?.[edge] ?? NaN));
    const known = gaps.filter((gap) => !Number.isNaN(gap));
    return known.length > 0 ? mean(known) / unit : NaN;
  };
  const last = spans.at(-1);
  return {
    duration: (duration ?? (last ? (last.end || last.onset) - (spans[0]?.onset ?? NaN) : NaN)) / unit,
    iti: meanGapFrom('end'),
    soa: meanGapFrom('onset'),
  };
}

/** Moments become the number of their bin, counted from 1, and lengths of time become numbers of bins. */
export function inBins(trials: TrialTable, binLength: number): TrialTable {
  const convert = (names: string[], toBins: (seconds: number) => number): TrialTable['columns'] =>
    new Map(
      names.flatMap((name) => {
        const values = numbersIn(trials, name);
        return values ? [[name, numberColumn(values.map(toBins))]] : [];
      }),
    );
  return withColumns(trials, [
    ...convert(MOMENTS, (seconds) => Math.floor(seconds / binLength) + 1),
    ...convert(SPANS, (seconds) => seconds / binLength),
  ]);
}

/** `session` is in bins already. Regressors run to the last onset, or for `leastBins` if that is longer. */
export function regressorsOf({ trials, factors }: Session, leastBins: number): Regressor[] {
  const onsets = numbersIn(trials, 'onset') ?? new Float64Array();
  const bins = onsets.reduce((most, bin) => (bin > most ? bin : most), Math.ceil(leastBins));
  const everyTrial = { name: '', conditions: { codes: new Int32Array(trials.height), levels: [''] } };
  const modelled = factors.length > 0 ? factors : [everyTrial];
  if (modelled.reduce((total, { conditions }) => total + conditions.levels.length, 0) * bins > MOST_REGRESSOR_VALUES) {
    throw new InputError(
      `regressors of ${count(bins, 'bin')} are past Trialdesk's limit. Check that the bin length and onsets are in seconds`,
    );
  }
  return modelled.flatMap(({ name, conditions: { codes, levels } }) => {
    const regressors = levels.map((condition) => ({ factor: name, condition, values: new Uint8Array(bins) }));
    onsets.forEach((bin, row) => {
      const regressor = regressors[codes[row] ?? -1];
      if (regressor && bin >= 1) regressor.values[bin - 1] = 1;
    });
    return regressors;
  });
}
