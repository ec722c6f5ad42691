// What `npm start` and `npm test` share. It uses no package, since none may be installed yet.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';

export function heading(text) {
  console.log(`\n── ${text}`);
}

/** Runs a Node script, and stops everything if it fails. */
export function node(args, options = {}) {
  const { status } = spawnSync(process.execPath, args, { stdio: 'inherit', ...options });
  if (status !== 0) process.exit(status ?? 1);
}

/** npm's own script, since `npm` is a batch file on Windows and would need a shell. */
export const NPM = process.env.npm_execpath;

export function installAndBuild() {
  const changed = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (changed('node_modules/.package-lock.json') < changed('package-lock.json')) {
    heading('Installing packages');
    node([NPM, 'ci', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel', 'error']);
  }
  heading('Building');
  node([NPM, 'run', '-s', 'build']);
}
