// The study file: one readable JSON file beside the data, holding the choices that the editor and command line share.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { decodeText } from '../formats/text/encoding';
import { InputError, messageOf } from '../model/errors';
import { isFolder, placeOf } from '../store/data-folder';
import { causeOf } from '../store/file-errors';
import { replaceFile } from '../store/safe-write';
import type { Study } from './study-file-schema';

export type { Study } from './study-file-schema';

export const STUDY_FILE_NAME = 'trialdesk.study.json';

/**
 * The study file that governs a data file or folder: the nearest one at or above it. If there is none, where it would
 * be written: in the participant data folder, else in `root` (the folder that was opened), else beside the data.
 */
export function studyFileFor(path: string, root?: string): string {
  const start = isFolder(path) ? resolve(path) : dirname(resolve(path));
  for (let folder = start; ; folder = dirname(folder)) {
    if (existsSync(join(folder, STUDY_FILE_NAME))) return join(folder, STUDY_FILE_NAME);
    if (dirname(folder) === folder) return join(placeOf(path)?.root ?? root ?? start, STUDY_FILE_NAME);
  }
}

/** The schema is loaded on demand: most runs have no study file, and would only be slower to start. */
async function checked(contents: unknown, file: string): Promise<Study> {
  const { checkStudy } = await import('./study-file-schema');
  return checkStudy(contents, file);
}

/** A file that does not exist holds no choices. */
export async function readStudyFile(file: string): Promise<Study> {
  if (!existsSync(file)) return { version: 1, columns: [], experiments: [] };
  let contents: unknown;
  try {
    contents = JSON.parse(decodeText(readFileSync(file)).bytes.toString());
  } catch (error) {
    const cause = error instanceof SyntaxError ? `it is not valid JSON (${messageOf(error)})` : causeOf(error);
    throw new InputError(`${file}: ${cause}`);
  }
  return checked(contents, file);
}

/** A file that cannot be read is never replaced, so a slip in editing it by hand loses nothing. */
export async function updateStudyFile(file: string, change: (study: Study) => Study): Promise<Study> {
  const study = await checked(change(await readStudyFile(file)), file);
  replaceFile(file, `${JSON.stringify(study, undefined, 2)}\n`, { durable: true });
  return study;
}
