import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { trialdesk } from '../../support/cli';
import { lines } from '../../support/data';
import { scratch } from '../../support/files';
import { datastructFile, TRIALS } from '../formats/datastructs';
import { sptbLog } from '../formats/samples';

const LOG =
  sptbLog('1|1|1|CAT|hard|2|0.8|0|new|old') +
  sptbLog('1|4|2|DOG|easy|2|0.4|1|old|old', '2|7|1|CAT (repeat 1)|hard|2|NR|0|NR|old');
const CSV = lines('cond,rt,acc', 'a,0.25,1', 'a,0.75,0');

const score = (files, ...flags: string[]) =>
  trialdesk(['score', '.', '--format', 'csv', ...flags], { cwd: scratch(files) });
const overall = (rows, variable: string) =>
  rows.filter((row) => row.variable === variable && row.nesting + row.factor === '');
const filesIn = (folder: string) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.includes('.'))
    .sort();

test('prints the summary columns, by condition and by block', () => {
  const { stdout, status } = score({ 'x.mat': datastructFile('007') });
  const [header, ...rows] = stdout.split('\n');
  expect(status).toBe(0);
  expect(header).toBe(
    'participant,experiment,session,file,nesting,factor,condition,variable,n,mean,median,sum,std,min,max',
  );
  expect(rows).toContain('007,animals,1,x,,cond,hard,rt,1,0.8,0.8,0.8,0,0.8,0.8');
  expect(rows).toContain('007,animals,1,x,2,,,acc_respsonly,1,1,1,1,0,1,1');
});

test('prints a table with the duration and inter-trial interval, and JSON', () => {
  const cwd = scratch({ 'x.mat': datastructFile('007') });
  expect(trialdesk(['score', 'x.mat'], { cwd }).stdout).toContain(
    '4 trials, duration 15.00 s, inter-trial interval 1.00 s',
  );
  const rows = JSON.parse(trialdesk(['score', 'x.mat', '--format', 'json', '--custom-basket', 'max'], { cwd }).stdout);
  expect(rows[0]).toMatchObject({ participant: '007', variable: 'rt', n: 3, max: 0.8, mean: null });
});

test('choices of columns apply to a datastruct too', () => {
  const { rows } = score(
    { 'x.mat': datastructFile('1') },
    '--where',
    'onset > 1',
    '--cond',
    'stim',
    '--max-depth',
    '0',
  );
  expect(rows.filter((row) => row.variable === 'rt').map((row) => [row.condition, row.mean])).toEqual([
    ['', '0.5'],
    ['DOG', '0.4'],
    ['EEL', '0.6'],
  ]);
});

describe('a text log', () => {
  test('that holds more trials than its datastruct is scored, and that is said', () => {
    const { rows, stderr } = score({ 'x.mat': datastructFile('1', TRIALS.slice(0, 1)), 'x.txt': LOG });
    expect(overall(rows, 'acc')).toMatchObject([{ participant: '1', n: '3' }]);
    expect(overall(rows, 'resp')).toMatchObject([{ mean: '4' }]);
    expect(stderr).toContain('x.mat: The text log holds 3 trials and the datastruct only 1');
  });

  test('stands in for a damaged datastruct, under the name of its folder', () => {
    const name = 'P3/animals_19Apr17_1332';
    const { rows, status } = score({
      [`${name}.mat`]: datastructFile('1').subarray(0, 300),
      [`${name}.txt`]: `${LOG}3\t10\t3\tEE`,
    });
    expect([status, overall(rows, 'acc')]).toMatchObject([1, [{ participant: 'P3', experiment: 'animals', n: '3' }]]);
  });
});

describe('in a folder', () => {
  test('other files are counted, and an empty session is listed', () => {
    const { status, stderr } = score({
      'p.csv': CSV,
      'empty.mat': datastructFile('2', []),
      'empty.txt': '',
      'diary.txt': lines('Session 2 began, late', '', 'trial\tcue', '1\tBELL\t\t"x'),
      'stimuli.csv': lines('word,correct_key', 'red,f'),
      'settings.json': '{ // comment\n}',
      'face.png': 'x',
      'sentences.csv': lines('number,sentence', '1,Well, well, well'),
    });
    expect(status).toBe(0);
    expect(stderr).toContain('empty.mat: The session is empty');
    expect(stderr).toContain('2 sessions scored (1 empty); 5 files skipped');
    expect(stderr).toContain('sentences.csv: Skipped: line 2 has 4 cells');
  });

  test('a damaged file gets one line, and the others are scored', () => {
    const { status, stderr, rows } = score({ 'a.mat': datastructFile('1').subarray(0, 400), 'b.csv': CSV });
    expect(status).toBe(1);
    expect(stderr.split('\n').filter((line) => /a\.mat|^\s+at /.test(line))).toEqual([
      expect.stringMatching(/^error: a\.mat: .*cut off/),
    ]);
    expect(overall(rows, 'rt')).toMatchObject([{ participant: 'b', mean: '0.5' }]);
  });

  test('a file reached twice, or through a circle of links, is scored once', () => {
    const cwd = scratch({ 'a/p.csv': CSV });
    symlinkSync(cwd, join(cwd, 'a/up'), 'junction');
    expect(overall(trialdesk(['score', '.', 'a/p.csv', '--format', 'csv'], { cwd }).rows, 'rt')).toHaveLength(1);
  });

  test('the copy in Modified/ stands in for the one in Raw/', () => {
    const { rows } = score({
      'Raw/e/1/x.mat': datastructFile('1'),
      'Modified/e/1/x.mat': datastructFile('1', TRIALS.slice(0, 2)),
    });
    expect(overall(rows, 'acc')).toMatchObject([{ n: '2' }]);
  });
});

describe('results', () => {
  test('go to Scored/ in a participant data folder, are not read as data, and can be reused', () => {
    const cwd = scratch({ 'Raw/flanker/P1/run.csv': CSV });
    const first = trialdesk(['score', '.', '--format', 'csv'], { cwd });
    expect(readFileSync(join(cwd, 'Scored/flanker/P1/run.scored.csv'), 'utf8')).toBe(first.stdout);
    expect(readFileSync(join(cwd, 'Raw/flanker/P1/run.csv'), 'utf8')).toBe(CSV);
    expect(trialdesk(['score', '.', '--format', 'csv', '--no-rescore', '--rt-min', '0.5'], { cwd }).stdout).toBe(
      first.stdout,
    );
  });

  test('are written nowhere else, unless to --out, which no name can lead out of', () => {
    const cwd = scratch({ 'data/p.csv': lines('participant,onset,rt', '../../up,3,0.5') });
    trialdesk(['score', 'data'], { cwd });
    expect(filesIn(cwd)).toEqual([join('data', 'p.csv')]);
    trialdesk(['score', 'data', '--out', 'out', '--bin-length', '2'], { cwd });
    const regressors = filesIn(join(cwd, 'out')).find((name) => name.endsWith('regressors.csv'));
    expect(readFileSync(join(cwd, 'out', regressors), 'utf8')).toBe('bin,all\n1,0\n2,1\n');
    expect(existsSync(join(cwd, 'up'))).toBe(false);
  });

  test('are still printed when they cannot be saved', () => {
    const { status, stderr, rows } = score({ 'Raw/e/1/p.csv': CSV, Scored: 'in the way' });
    expect([status, overall(rows, 'rt').length]).toEqual([1, 1]);
    expect(stderr).toContain('cannot write');
  });
});

test.each([
  [['score', 'absent.csv'], 1, 'absent.csv: there is no such file'],
  [['score', '.'], 1, 'no trial data were found'],
  [['score'], 2, 'missing required argument'],
  [['score', '.', '--format', 'xml'], 2, 'table, csv, json'],
  [['score', '.', '--max-depth', '-1'], 2, 'whole number'],
  [['score', '.', '--rt-min', '2', '--rt-max', '1'], 2, 'is above'],
])('%j ends with code %i', (args, code, message) => {
  const { status, stderr } = trialdesk(args, { cwd: scratch() });
  expect([status, stderr]).toEqual([code, expect.stringContaining(message)]);
});
