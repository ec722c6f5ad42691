// The readers, in the order in which they are tried.
import { eprimeLogReader } from './eprime/log';
import { journalReader } from './journal/read';
import { jsonReader } from './json/reader';
import { matReader } from './mat/reader';
import type { Contents, Reader } from './reader';
import { sptbLogReader } from './sptb/log';
import { delimitedReader } from './text/delimited';
import { xlsxReader } from './xlsx';

/** The toolbox's own files. They are read synchronously, because scripts read them too. */
export const RECORDING_READERS: readonly Reader[] = [journalReader, matReader, sptbLogReader];

export const READERS: readonly Reader<Contents | undefined | Promise<Contents>>[] = [
  ...RECORDING_READERS,
  eprimeLogReader,
  jsonReader,
  xlsxReader,
  delimitedReader,
];

export const DATA_EXTENSIONS: ReadonlySet<string> = new Set(READERS.flatMap(({ extensions }) => extensions));

/** Formats that hold trials but that only their own programs can open. */
export const CLOSED_FORMATS: ReadonlyMap<string, string> = new Map([
  ['.xls', 'save it from Excel as .xlsx or .csv'],
  ['.ods', 'save it as .xlsx or .csv'],
  ['.sav', 'save it from SPSS as .csv'],
  ['.psydat', 'use the .csv file that PsychoPy wrote beside it'],
  ...['.edat', '.edat2', '.edat3', '.emrg', '.emrg2', '.emrg3'].map(
    (extension) => [extension, "use E-Prime's .txt log, or export it from E-DataAid"] as const,
  ),
]);
