// The tab-separated log beside a journal, for reading by eye or in a spreadsheet. Its columns are SuperPsychToolbox's.
import type { Origin } from '../../model/session';
import { describe } from '../../model/value';
import { guardFormula } from '../csv-output';
import type { TrialRecord } from './records';

export const LOG_EXTENSION = '.txt';
export const LOG_HEADER = 'trial\tons(s)\tstim_id\tstim\tcond\tdur\trt\tacc\tresp\tcresp\torigin\n';

/** Seconds to the millisecond, or NR for no response. */
export function secondsText(seconds: number): string {
  return Number.isNaN(seconds) ? 'NR' : String(Number(seconds.toFixed(3)));
}

/** Keeps text on its line and in its cell, and keeps a spreadsheet from taking it for a formula. */
function asCell(text: string): string {
  const flat = text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ').trim();
  return flat.startsWith('"') ? `'${flat}` : guardFormula(flat);
}

export function logLine({ trial, stim, values }: TrialRecord, origin: Origin): string {
  const text = (name: string): string => asCell(describe(values.get(name)));
  const seconds = (name: string): string => secondsText(Number(describe(values.get(name))));
  const cells = [
    trial,
    seconds('onset'),
    text('stim_id'),
    asCell(stim),
    text('cond_str'),
    seconds('dur'),
    seconds('rt'),
  ];
  return `${[...cells, text('acc'), text('resp_str'), text('cresp_str'), origin].join('\t')}\n`;
}
