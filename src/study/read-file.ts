// Reads one file from disk and hands it to the reader of its format.
import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { parse } from 'node:path';
import { checkLimit } from '../formats/limits';
import { otherContents, type Contents, type SourceFile } from '../formats/reader';
import { DATA_EXTENSIONS, READERS, RECORDING_READERS } from '../formats/readers';
import { InputError } from '../model/errors';
import type { Session } from '../model/session';
import { causeOf } from '../store/file-errors';

/** Formats that hold trials but that only their own programs can open. */
const CLOSED_FORMATS = new Map([
  ['.xls', 'save it from Excel as .xlsx or .csv'],
  ['.ods', 'save it as .xlsx or .csv'],
  ['.sav', 'save it from SPSS as .csv'],
  ['.psydat', 'use the .csv file that PsychoPy wrote beside it'],
  ...['.edat', '.edat2', '.edat3'].map(
    (extension) => [extension, "use E-Prime's .txt log, or export it from E-DataAid"] as const,
  ),
]);

export function readSourceFile(path: string): SourceFile {
  const { name, ext } = parse(path);
  let handle: number | undefined;
  try {
    handle = openSync(path, 'r');
    const { size } = fstatSync(handle);
    checkLimit('fileBytes', size);
    const bytes = Buffer.allocUnsafe(size);
    // A pipe has no size, and a network drive may give a file in parts.
    const whole = size > 0 && readSync(handle, bytes, 0, size, 0) === size;
    return { name, extension: ext.toLowerCase(), bytes: whole ? bytes : readFileSync(handle) };
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(`it cannot be read: ${causeOf(error)}`);
  } finally {
    if (handle !== undefined) closeSync(handle);
  }
}

/** A file whose extension says nothing is tried as text. */
export async function readContents(file: SourceFile): Promise<Contents> {
  const remedy = CLOSED_FORMATS.get(file.extension);
  if (remedy) return otherContents(`${file.extension} files cannot be read; ${remedy}`);
  const extension = DATA_EXTENSIONS.has(file.extension) ? file.extension : '.txt';
  for (const reader of READERS.filter(({ extensions }) => extensions.includes(extension))) {
    const contents = await reader.read(file);
    if (contents) return contents;
  }
  return otherContents('it is in no format that Trialdesk reads');
}

/** The session in a journal, datastruct or log, and nothing for any other file. */
export function readRecording(file: SourceFile): Session | undefined {
  for (const reader of RECORDING_READERS.filter(({ extensions }) => extensions.includes(file.extension))) {
    const contents = reader.read(file);
    if (contents) return contents.kind === 'session' ? contents.session : undefined;
  }
  return undefined;
}
