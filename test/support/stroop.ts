// The Stroop example, and a participant to do it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './files';

export { watchStroop } from '../../scripts/editor/stroop.mjs';

/** The example with one brisk block of 12 trials, which waits for a participant however busy the machine is. */
export const STROOP = readFileSync(join(ROOT, 'examples/stroop/stroop.m'), 'utf8')
  .replace('blocks = 2', 'blocks = 1')
  .replace('WaitSecs(0.5)', 'WaitSecs(0.1)')
  .replace("'prompt_dur', 2", "'prompt_dur', 600");
