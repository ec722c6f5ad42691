// Finds and reads the MATLAB files that a folder puts on the path.
import { readFileSync } from 'node:fs';
import { InputError } from '../../model/errors';
import { causeOf } from '../../store/file-errors';
import type { Disk } from './disk';

/** MATLAB wrote Windows-1252 until 2020, and labs keep their scripts for longer than that. */
export function decodeText(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

export function readScript(path: string): string {
  try {
    return decodeText(readFileSync(path));
  } catch (error) {
    throw new InputError(`cannot read ${path}: ${causeOf(error)}`);
  }
}

/** The `.m` files of a folder, with those of its package, class and private folders. */
export function codeFilesIn(disk: Disk, folder: string): string[] {
  return disk.list(folder).flatMap((name) => {
    const path = `${folder}/${name}`;
    if (/^[+@]|^private$/.test(name)) return codeFilesIn(disk, path);
    return name.endsWith('.m') && !name.startsWith('.') && disk.kindOf(path) === 'file' ? [path] : [];
  });
}
