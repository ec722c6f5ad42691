// The layout of a participant data folder: <area>/<experiment>/<participant>/<session files>.
import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';

export const AREAS = ['Raw', 'Modified', 'Scored', 'Group', 'Pilot'] as const;
export type Area = (typeof AREAS)[number];

const DEFAULT_NAME = 'Participant Data';

/** Where a path lies in a participant data folder. */
export interface Place {
  readonly root: string;
  readonly area: Area | undefined;
  /** The folder and file names below the area, or below the root outside any area. */
  readonly parts: readonly string[];
}

export function defaultDataFolder(workspace?: string): string {
  return join(workspace ?? join(homedir(), 'Documents'), DEFAULT_NAME);
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** A participant data folder has its usual name, or holds `Raw/`, `Modified/` or `Pilot/`. */
export function isDataFolder(path: string): boolean {
  return basename(path) === DEFAULT_NAME || ['Raw', 'Modified', 'Pilot'].some((area) => isFolder(join(path, area)));
}

/** The participant data folder that the path is, lies directly in, or lies in an area of. */
export function placeOf(path: string): Place | undefined {
  const full = resolve(path);
  const partsBelow = (folder: string): string[] => relative(folder, full).split(sep).filter(Boolean);
  if (isDataFolder(full)) return { root: full, area: undefined, parts: [] };
  for (let folder = full; dirname(folder) !== folder; folder = dirname(folder)) {
    const area = AREAS.find((name) => name === basename(folder));
    if (area && isDataFolder(dirname(folder))) return { root: dirname(folder), area, parts: partsBelow(folder) };
  }
  const parent = dirname(full);
  return isDataFolder(parent) ? { root: parent, area: undefined, parts: partsBelow(parent) } : undefined;
}

/**
 * A name as one folder or file name that is valid on Windows, macOS and Linux and cannot lead out of its folder.
 * A name that had to be changed gains a short hash, so two different names never share a result.
 */
export function safeName(name: string): string {
  // File systems count bytes, and allow 255: this leaves room for a date and an extension.
  const safe = Buffer.from(name)
    .toString('utf8', 0, 120)
    .replace(/[<>:"/\\|?*\p{Cc}]|^[. ]|[. ]$/gu, '_')
    .replace(/^(?=(con|prn|aux|nul|com\d|lpt\d)(\.|$))/i, '_');
  if (safe === name && name !== '') return name;
  return name === '' ? 'unnamed' : `${safe}~${createHash('sha256').update(name).digest('hex').slice(0, 6)}`;
}

export function sessionFolder(root: string, area: Area, experiment: string, participant: string): string {
  return join(root, area, safeName(experiment), safeName(participant));
}
