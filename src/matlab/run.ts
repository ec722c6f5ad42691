// Runs a script or function file from its own folder.
import { basename, dirname, resolve } from 'node:path';
import { InputError } from '../model/errors';
import type { Value } from '../model/value';
import { positionsOf } from './call';
import { toRuntime } from './convert';
import { ScriptError } from './errors';
import { fileAdapter, systemAdapter } from './files/adapters';
import { codeFilesIn, readScript } from './files/code-files';
import { Disk, withSlashes } from './files/disk';
import type { Host } from './host';
import { interpret } from './interpreter';
import { RuntimeError, type Runtime, type WorkspaceFile } from './numbl';
import { parse } from './syntax/parse';

export interface RunOptions extends Host {
  /** The arguments of a function file. */
  readonly args?: readonly Value[];
}

/**
 * The names of a function file's arguments, perhaps ending in `varargin`; none for a script.
 * @throws ScriptError when the file has a syntax error.
 */
export function argumentNames(path: string): string[] {
  const [first] = parse(readScript(path), resolve(path));
  return first?.type === 'Function' ? first.params : [];
}

/** A file with a syntax error stops a run only when it is called, as in MATLAB. */
function loadCode(path: string): WorkspaceFile {
  try {
    const source = readScript(path);
    parse(source, path);
    return { name: path, source };
  } catch (error) {
    const [line, reason] = error instanceof ScriptError ? [error.line, error.reason] : [1, 'This file cannot be read.'];
    const raise = `error('MATLAB:syntax', '%s', '${reason.replaceAll("'", "''")}');`;
    return { name: path, source: `function varargout = unusable(varargin); ${'\n'.repeat(line - 1)}${raise} end` };
  }
}

/** Unlike `dispatch`, this leaves the runtime on the line that failed. */
function callFile(runtime: Runtime, name: string, args: readonly Value[]): void {
  runtime.resolveNamedCall?.(name, [])?.(0, ...args.map(toRuntime));
}

/**
 * Blocks until the file has run, so it belongs on a worker thread.
 * @throws ScriptError for an error in the MATLAB code, or whatever a host function threw that was no InputError.
 */
export function runFile(path: string, { args = [], ...host }: RunOptions = {}): void {
  const file = withSlashes(resolve(path));
  const home = dirname(file);
  if (!file.endsWith('.m')) throw new InputError(`${path} is not a MATLAB file: its name must end in .m`);
  parse(readScript(path), file);
  const disk = new Disk(home, host.discardWrites ?? false);
  const isReplaced = (file: string): boolean => Object.hasOwn(host.functions ?? {}, basename(file, '.m'));
  const scan = (folder: string): WorkspaceFile[] =>
    codeFilesIn(disk, folder)
      .filter((file) => folder === home || !isReplaced(file))
      .map(loadCode);
  const access = { fileIO: fileAdapter(disk, scan), system: systemAdapter(disk), path: [home] };
  try {
    interpret(host, disk, ({ runtime }) => callFile(runtime, basename(file, '.m'), args), access);
  } catch (error) {
    if (!(error instanceof RuntimeError)) throw error;
    const [position = { file, line: 1 }, ...callers] = positionsOf(error.file, error.line, error.callStack ?? []);
    throw new ScriptError(error.message, position, callers);
  }
}
