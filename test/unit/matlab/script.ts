// Runs MATLAB text as a file in a folder of its own.
import { join } from 'node:path';
import { runFile, type RunOptions } from '../../../src/matlab/run';
import { scratch } from '../../support/files';

/** What the script printed. */
export function run(source: string, options: RunOptions = {}, files: Record<string, string | Uint8Array> = {}) {
  let printed = '';
  runFile(join(scratch({ 'main.m': source, ...files }), 'main.m'), { print: (text) => (printed += text), ...options });
  return printed;
}
