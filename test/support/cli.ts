// Runs the built `trialdesk` command as a user would.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { ROOT } from './files';

export const CLI = join(ROOT, 'dist/cli.js');

export function trialdesk(args: string[], options: { cwd?: string; input?: string } = {}) {
  const run = spawnSync(process.execPath, [CLI, ...args], { encoding: 'utf8', maxBuffer: 1 << 28, ...options });
  return {
    status: run.status,
    stdout: run.stdout,
    stderr: run.stderr,
    /** Standard output of `--format csv`. */
    get rows() {
      return parse(run.stdout, { columns: true }) as Record<string, string>[];
    },
  };
}
