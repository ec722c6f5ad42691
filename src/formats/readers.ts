// The readers, in the order in which they are tried.
import { eprimeLogReader } from './eprime/log';
import { journalReader } from './journal/read';
import { jsonReader } from './json';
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
