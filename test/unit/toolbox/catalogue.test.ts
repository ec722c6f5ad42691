import { join } from 'node:path';
import { expect, it } from 'vitest';
import { referencePage } from '../../../scripts/toolbox-reference.mjs';
import { CATALOGUE, UNSUPPORTED } from '../../../src/toolbox/catalogue';
import { ROOT } from '../../support/files';
import { experiment } from './experiment';

it('docs/toolbox.md is current: `npm run docs` updates it', async () => {
  const path = join(ROOT, 'docs/toolbox.md');
  await expect(await referencePage(path)).toMatchFileSnapshot(path);
});

it('every declared function and subcommand exists, and no unsupported one is declared', () => {
  const calls = [...CATALOGUE.values()].flatMap(({ name, subcommands }) =>
    subcommands ? subcommands.map((subcommand) => `${name}('${subcommand.name}')`) : [`${name}()`],
  );
  const run = experiment(calls.map((call) => `try, ${call}; catch failure, note(failure.message); end`).join('\n'));
  expect(run.noted.length).toBeGreaterThan(50);
  expect(run.noted.filter((message) => /undefined|not supported/i.test(String(message)))).toEqual([]);
  expect([...UNSUPPORTED.keys()].filter((name) => CATALOGUE.has(name))).toEqual([]);
});
