import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { trialdesk } from '../../support/cli';
import { lines } from '../../support/data';
import { hasRealData, REAL_DATA, scratch } from '../../support/files';

const FILES = {
  'a.csv': lines('stim,cond,rt', 'DOG,x,2', 'CAT,x,1', 'CAT,x,3', 'EEL,y,4'),
  'b.csv': lines('stim,cond,rt', 'CAT,x,1.5', 'EEL,x,1', 'FOX,y,2'),
  'c.csv': lines('trial,stim,rt,pupil', '1,10,1,7', '2,9,2,8', '3,09,3,6'),
  'both.csv': lines('participant,stim,rt', 'P1,CAT,1', 'P2,CAT,2'),
  'spread.m': 'function s = spread(x)\ns = max(x) - min(x);\n',
};
const align = (...args: string[]) => trialdesk(['align', ...args, '--format', 'csv'], { cwd: scratch(FILES) });

test.each([
  ['', 'item,cond,rt_set1,rt_set2 CAT,x,2,1.5 DOG,x,2, EEL,x,,1 EEL,y,4, FOX,y,,2'],
  ['--flatten-conds --omit-missing --data-merge diff', 'item,cond,rt CAT,x,0.5 EEL,y,3'],
  ['--omit-missing --repeats-set1 multiple', 'item,cond,rt_set1,rt_set2 CAT,x,1,1.5 CAT,x,3,1.5'],
  ['--omit-missing --repeats-set1 spread --repeats-set2 sum --data-merge times', 'item,cond,rt CAT,x,3'],
  [
    '--omit-missing --output-format matrix',
    '{"variables":["rt_set1","rt_set2"],"labels":["CAT"],"conds":["x"],"values":[[2,1.5]]}',
  ],
])('align a b %s', (flags, printed) => {
  const run = align('a.csv', 'b.csv', ...flags.split(' ').filter(Boolean));
  expect(run.stdout.trim().replaceAll('\n', ' ')).toBe(printed);
});

test('says where each item is, and which are orphans', () => {
  const run = align('a.csv', 'b.csv', '--info');
  expect(run.rows[0]).toMatchObject({ item: 'CAT', set1_count: '2', set1_index: '2 3', set2_index: '1' });
  expect(run.stderr).toMatch(/1 item is in both sessions but in different conditions/);
  expect(run.stderr).toMatch(/1 pair, 2 orphans in set 1 \(DOG and EEL\), 2 orphans in set 2/);
});

test('prints statistics, and summarises one file by item', () => {
  expect(align('a.csv', 'b.csv', '--stats', '--flatten-conds').rows).toMatchObject([{ n: '2', diff: '1.75' }]);
  expect(align('a.csv').stdout).toBe(lines('item,cond,rt_set1', 'CAT,x,2', 'DOG,x,2', 'EEL,y,4'));
});

test("a table's other measures are aligned too, and numbered items sort as numbers", () => {
  expect(align('c.csv').stdout).toBe(lines('item,cond,rt_set1,pupil_set1', '9,,2,8', '10,,1,7', '09,,3,6'));
  expect(align('c.csv', 'c.csv', '--variables', 'pupil').rows[0]).toEqual({
    item: '9',
    cond: '',
    pupil_set1: '8',
    pupil_set2: '8',
  });
});

test('a session is picked from a file that holds several', () => {
  expect(align('both.csv', 'both.csv', '--set1', 'P2', '--set2', 'P1/1').stdout).toContain('CAT,,2,1');
  expect(align('a.csv', 'both.csv').stderr).toMatch(/holds 2 sessions; with --set2, pick one of P1 and P2/);
});

test('refuses what it cannot do', () => {
  expect(align('a.csv', 'b.csv', '--repeats-set1', 'multiple', '--repeats-set2', 'multiple').status).toBe(2);
  expect(align('a.csv', 'b.csv', '--by', 'stim_id')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/a has no stim_id/),
  });
  expect(align('a.csv', 'b.csv', '--data-merge', 'nosuch').stderr).toMatch(/error: .*no function named nosuch/);
});

test.skipIf(!hasRealData)('real ratings from before and after training pair up', () => {
  const folder = join(REAL_DATA, 'sptb/3');
  const file = (name) =>
    join(
      folder,
      readdirSync(folder).find((each) => each.startsWith(name) && each.endsWith('.mat')),
    );
  const paired = align(file('EK20_SUB'), file('EK24_SUB'));
  expect(paired.rows.filter((row) => row.acc_set1 !== '' && row.acc_set2 !== '')).toHaveLength(20);
  expect(paired.stderr).toMatch(/20 pairs, no orphans/);
  expect(align(file('EK20_SUB'), file('EK15_SUB')).stderr).toMatch(/warning: By stim_id: 0 pairs/);
});

test('a folder stands for its file, if it has only one', () => {
  const cwd = scratch({ 'one/a.csv': FILES['a.csv'], 'two/a.csv': FILES['a.csv'], 'two/b.csv': FILES['b.csv'] });
  expect(trialdesk(['align', 'one', 'two/b.csv'], { cwd }).stderr).toContain('1 pair');
  expect(trialdesk(['align', 'one', 'two'], { cwd }).stderr).toMatch(
    /two: it holds 2 data files; name one of .*b\.csv/,
  );
});
