// Times `trialdesk group` beside data.table and pandas, checks that all give the same means, and scales the study up.
// node bench/scoring.mjs [participants] [trials]
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { figuresOf, measure, succeeds } from './scoring/measure.mjs';
import { writeStudy } from './scoring/study.mjs';

const [participants = 1000, trials = 1000] = process.argv.slice(2).map(Number);
const here = (path) => join(import.meta.dirname, path);
const trialdesk = [process.execPath, here('../dist/cli.js'), 'group', '--cond', 'congruency,load', '--format', 'csv'];

const python = ['python3', '/usr/bin/python3'].find((program) => succeeds([program, '-c', 'import pandas']));
const peers = Object.entries({
  'data.table': succeeds(['Rscript', '-e', 'library(data.table)']) && ['Rscript', here('scoring/peer.R')],
  pandas: python && [python, here('scoring/peer.py')],
});

function meansIn({ stdout }) {
  return new Map(parse(stdout, { columns: true }).map((row) => [`${row.condition} ${row.variable}`, Number(row.mean)]));
}

function checkAgreement(name, ours, theirs) {
  const differs = ([key, mean]) => !(Math.abs(mean - theirs.get(key)) < 1e-9);
  if (ours.size !== theirs.size || [...ours].some(differs)) throw new Error(`The means differ from those of ${name}.`);
}

function withStudy(size, work) {
  const folder = mkdtempSync(join(tmpdir(), 'trialdesk-bench-'));
  try {
    writeStudy(folder, size, trials);
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

for (const [name, command] of peers) if (!command) console.log(`${name} is not installed, so it is left out.`);
const tools = [['Trialdesk', trialdesk], ...peers.filter(([, command]) => command)];
const on = (folder) => tools.map(([, command]) => [...command, folder]);
const results = withStudy(participants, (folder) => measure(on(folder), 5));
const [ours] = results;
results.forEach((result, i) => checkAgreement(tools[i][0], meansIn(ours), meansIn(result)));

console.log(`Group means of ${participants} participants with ${trials} trials each; median of 5 whole processes.`);
const ratio = (a, b) => Number((a / b).toFixed(1));
const rowOf = (result) => ({ ...figuresOf(result), "× Trialdesk's time": ratio(result.seconds, ours.seconds) });
console.table(Object.fromEntries(results.map((result, i) => [tools[i][0], rowOf(result)])));

const [larger] = withStudy(10 * participants, (folder) => measure([[...trialdesk, folder]], 3));
const growth = { '× time': ratio(larger.seconds, ours.seconds), '× memory': ratio(larger.mib, ours.mib) };
console.log('Ten times the participants; median of 3.');
console.table({ Trialdesk: { ...figuresOf(larger), ...growth } });
