// `trialdesk score`: takes an argument that is no path as easyScore would, as a pattern or `experiment/participant`.
import { existsSync } from 'node:fs';
import { InputError } from '../model/errors';
import { info } from '../model/session';
import { defaultDataFolder } from '../store/data-folder';
import type { Location } from '../store/locations';
import { findDatastruct } from '../study/find-datastruct';
import { printNote, printProblem } from './output';

export interface LookupFlags {
  readonly data?: string;
  readonly session?: string;
  readonly priority?: Location[];
  readonly forceTarget?: Location;
}

export function priorityOf({ priority, forceTarget }: LookupFlags): Location[] | undefined {
  return forceTarget ? [forceTarget] : priority;
}

/** The path that the argument stands for. If there is none, says why and gives nothing. */
export function locate(argument: string, flags: LookupFlags): string[] {
  if (existsSync(argument)) return [argument];
  const { data: dataFolder = defaultDataFolder('.'), session } = flags;
  try {
    const { path } = findDatastruct(argument, { dataFolder, workingFolder: '.', priority: priorityOf(flags), session });
    printNote(info(`${argument} is taken to be ${path}.`));
    return [path];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    printProblem(argument, `there is no such file or folder, and ${error.message}`);
    return [];
  }
}
