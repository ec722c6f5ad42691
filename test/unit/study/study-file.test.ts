import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readStudyFile, STUDY_FILE_NAME, studyFileFor, updateStudyFile } from '../../../src/study/study-file';
import { scratch } from '../../support/files';

const fileWith = (text: string) => join(scratch({ [STUDY_FILE_NAME]: text }), STUDY_FILE_NAME);

test('the nearest study file above the data governs it', () => {
  const folder = scratch({ [STUDY_FILE_NAME]: '', [`a/${STUDY_FILE_NAME}`]: '', 'a/b/x.csv': '', 'c/y.csv': '' });
  expect(studyFileFor(join(folder, 'a/b/x.csv'))).toBe(join(folder, 'a', STUDY_FILE_NAME));
  expect(studyFileFor(join(folder, 'c'))).toBe(join(folder, STUDY_FILE_NAME));
});

test('a new one goes in the participant data folder, not in Raw/', () => {
  const folder = scratch({ 'Raw/task/P01/x.csv': '' });
  expect(studyFileFor(join(folder, 'Raw/task/P01/x.csv'))).toBe(join(folder, STUDY_FILE_NAME));
});

test('a version 1 file opens, and an update keeps the rest of it', async () => {
  const columns = [{ headers: 'ab12', file: 'P01.csv', rt: 'latency', rtUnit: 'ms', cond: ['load'], where: 'block>1' }];
  const experiment = { name: 'task', correctOnly: true, rtMin: 0.2, rtMax: 2, rtSd: 2.5, includePilots: false };
  const experiments = [{ ...experiment, signal: ['old'], excluded: [{ participant: '007', reason: 'asleep' }] }];
  const file = fileWith(`\uFEFF${JSON.stringify({ version: 1, columns })}`);
  await updateStudyFile(file, (study) => ({ ...study, experiments }));
  expect(await readStudyFile(file)).toEqual({ version: 1, columns, experiments });
});

test.each([
  ['{"version": 1,', /not valid JSON/],
  ['{"version": 2, "anything": 1}', /later version/],
  ['{"version": 1, "experiments": [{"name": "a", "rtSd": "3"}]}', /experiments\[0\]\.rtSd: .*expected number/],
  ['{"version": 1, "experiments": [{"name": "a", "rt_min": 1}]}', /rt_min/],
])('%s is refused, and left as it is', async (text, message) => {
  const file = fileWith(text);
  await expect(updateStudyFile(file, (study) => study)).rejects.toThrow(message);
  expect(readFileSync(file, 'utf8')).toBe(text);
});
