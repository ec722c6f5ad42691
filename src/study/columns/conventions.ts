// What each experiment tool's own conventions say about its columns.
import { EPRIME_LOG } from '../../formats/eprime/log';
import { EPRIME_EXPORT } from '../../formats/eprime/export';
import { keyOf, type Sheet } from '../../formats/sheet/sheet';
import type { NamedRole } from '../../formats/sheet/vocabulary';
import type { RtUnit } from './choices';

export interface Convention {
  readonly tool?: string;
  /** Headers that have a role in this tool's files. They are tried before the general vocabulary. */
  readonly roles: Partial<Record<NamedRole, readonly RegExp[]>>;
  /** The unit of the reaction times that `roles.rt` matches. */
  readonly rtUnit?: RtUnit;
  /** Headers that do not mean in this tool's files what they mean elsewhere. */
  readonly decoys?: RegExp;
  /** The endings that a response object's accuracy, response and correct response have in place of its `.rt`. */
  readonly siblings?: { readonly acc: string; readonly response: string; readonly expected?: string };
  /** The response of a trial that timed out, in tools that still give it a reaction time. */
  readonly noResponse?: string;
  /** Python writes `None` for no value. */
  readonly python?: boolean;
}

const PSYCHOPY: Convention = {
  tool: 'PsychoPy',
  roles: { rt: [/\.rt$/i] },
  rtUnit: 's',
  // The summaries that a loop can save repeat the trials of the main file, with a row a condition.
  decoys: /\.(started|stopped|duration|this\w+)$|_(raw|mean|std)$/i,
  siblings: { acc: '.corr', response: '.keys' },
  python: true,
};

const JSPSYCH: Convention = { tool: 'jsPsych', roles: { rt: [/^rt$/i] }, rtUnit: 'ms', decoys: /^trial_type$/i };

const OPENSESAME: Convention = {
  tool: 'OpenSesame',
  roles: {
    rt: [/^response_time_./i, /^response_time$/i],
    acc: [/^correct$/i],
    participant: [/^subject_nr$/i],
    experiment: [/^title$/i],
  },
  rtUnit: 'ms',
  // `acc` and `accuracy` are running percentages.
  decoys: /^(acc|accuracy|avg_rt|average_response_time|total_\w+|correct_response|(count|time)_\w+)$/i,
  noResponse: 'None',
  python: true,
};

const EPRIME: Convention = {
  tool: 'E-Prime',
  roles: { rt: [/\.rt(\[\w+\])?$/i], participant: [/^subject$/i] },
  rtUnit: 'ms',
  decoys: /\.(rttime|cresp)(\[\w+\])?$/i,
  siblings: { acc: '.ACC', response: '.RESP', expected: '.CRESP' },
};

const INQUISIT: Convention = {
  tool: 'Inquisit',
  roles: { rt: [/^latency$/i], acc: [/^correct$/i], cond: [/^trialcode$/i], participant: [/^subject(id)?$/i] },
  rtUnit: 'ms',
  noResponse: '0',
};

const BIDS: Convention = {
  tool: 'BIDS events',
  roles: { rt: [/^response_time$/i], cond: [/^trial_type$/i], stim: [/^stim_file$/i] },
  rtUnit: 's',
};

export function conventionOf(sheet: Sheet, fileName: string): Convention {
  const keys = new Set(sheet.columns.map(({ name }) => keyOf(name)));
  const has = (...wanted: string[]): boolean => wanted.every((key) => keys.has(key));
  const matches = (pattern: RegExp): boolean => sheet.columns.some(({ name }) => pattern.test(name));
  if (sheet.format === EPRIME_LOG || sheet.format === EPRIME_EXPORT || matches(/\.(cresp|rttime)$/i)) return EPRIME;
  if (has('psychopyversion') || matches(/\.(thisN|thisRepN|thisTrialN|keys|corr)(_raw)?$/i)) return PSYCHOPY;
  if (has('trialtype', 'timeelapsed') || has('trialtype', 'trialindex')) return JSPSYCH;
  if (has('opensesameversion') || has('subjectnr', 'subjectparity') || has('subjectnr', 'avgrt')) return OPENSESAME;
  if (has('latency', 'trialcode') || has('latency', 'blockcode')) return INQUISIT;
  if (has('onset', 'duration') && (/_events$/.test(fileName) || matches(/^(response_time|trial_type)$/))) return BIDS;
  return { roles: {} };
}

/** The label of an entity in a BIDS name: `sub` in `sub-01_task-stroop_events` is `01`. */
export function bidsEntity(fileName: string, entity: 'sub' | 'ses' | 'task'): string | undefined {
  const part = fileName.startsWith('sub-')
    ? fileName.split('_').find((text) => text.startsWith(`${entity}-`))
    : undefined;
  return part?.slice(entity.length + 1) || undefined;
}
