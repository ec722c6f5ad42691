// Times `trialdesk align` on two shuffled sets of items, at three sizes, to show how its time grows.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { randomLcg } from 'd3-random';
import { shuffle } from 'simple-statistics';
import { figuresOf, measure } from './scoring/measure.mjs';

const SIZES = [25_000, 100_000, 400_000];
const folder = mkdtempSync(join(tmpdir(), 'trialdesk-bench-'));
const random = randomLcg(5);

/** Each set starts a little further along the items, so that both have orphans. */
function writeSet(size, set) {
  const items = Array.from({ length: size }, (_, i) => i + set * (size / 100));
  const lineOf = (item) => [`item${item}`, 'ab'[item % 2], (0.3 + random()).toFixed(3), Math.round(random())].join();
  const path = join(folder, `${size}-${set}.csv`);
  writeFileSync(path, `stim,cond,rt,acc\n${shuffle(items, random).map(lineOf).join('\n')}\n`);
  return path;
}

try {
  const align = [process.execPath, join(import.meta.dirname, '../dist/cli.js'), 'align', '--format', 'csv'];
  const commands = SIZES.map((size) => [...align, writeSet(size, 1), writeSet(size, 2)]);
  console.log('Items in each of two CSV files, read, aligned and printed; median of 3 whole processes.');
  console.table(Object.fromEntries(measure(commands, 3).map((result, i) => [SIZES[i], figuresOf(result)])));
} finally {
  rmSync(folder, { recursive: true });
}
