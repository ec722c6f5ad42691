// The npm package as a user gets it: packed, then installed somewhere else.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { lines } from '../../support/data';
import { ROOT, scratch } from '../../support/files';

const PROGRAM = `
import { alignSessions, loadSessions, scoreSession, type SummaryRow } from 'trialdesk';
const [session] = await loadSessions('p.csv', { where: 'rt < 1' });
const rows: readonly SummaryRow[] = scoreSession(session, { maxDepth: 0 }).rows;
console.log(rows[0].statistics.mean, typeof alignSessions);
// @ts-expect-error: this would compile if the types were lost.
export const mistake = () => scoreSession('p.csv');
`;

const run = (cwd: string, program: string, ...args: string[]) =>
  execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe', shell: process.platform === 'win32' });

test('the tarball gives a working command and a typed import', () => {
  // Packing builds anew, which must not happen under the feet of the other tests.
  const checkout = scratch();
  for (const name of ['src', 'webview', 'scripts', 'examples', 'package.json', 'tsconfig.json', '.npmignore']) {
    cpSync(join(ROOT, name), join(checkout, name), { recursive: true });
  }
  symlinkSync(join(ROOT, 'node_modules'), join(checkout, 'node_modules'), 'junction');
  const tarball = run(checkout, 'npm', 'pack', '--silent').trim();

  const project = scratch({
    'package.json': '{ "type": "module" }',
    'p.csv': lines('stim,rt', 'a,0.25', 'b,0.75', 'c,2'),
    'use.ts': PROGRAM,
  });
  run(project, 'npm', 'install', '--offline', '--no-audit', join(checkout, tarball));
  const trialdesk = (...args: string[]) => run(project, join('node_modules', '.bin', 'trialdesk'), ...args);

  expect(trialdesk('score', 'p.csv', '--format', 'csv')).toContain('p,,1,p,,,,rt,3,1,0.75,3,');
  trialdesk('run', 'node_modules/trialdesk/examples/stroop/stroop.m', '--simulate', '--data', 'data');
  expect(trialdesk('score', 'data')).toContain('24 trials');
  expect(existsSync(join(project, 'node_modules/trialdesk/dist/webview/stage.js'))).toBe(true);

  run(project, 'node', join(ROOT, 'node_modules/typescript/bin/tsc'), '--strict', '--module', 'nodenext', 'use.ts');
  expect(run(project, 'node', 'use.js')).toBe('0.5 function\n');
});
