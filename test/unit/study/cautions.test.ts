import { expect, test } from 'vitest';
import { lines, summarise } from '../../support/data';

test.each([
  ['a practice block', ['block,rt', 'Practice,3', 'main,0.4', 'main,0.6']],
  ['two practice phases', ['Test phase,phase,rt', "a,child's training,3", 'a,warm-up,2', 'b,test,0.4', 'b,test,0.6']],
  ['practice marked in words', ['practice,rt', 'yes,3', 'no,0.4', 'no,0.6']],
  ['practice marked as true', ['is_practice,rt', 'TRUE,3', 'FALSE,0.4', 'FALSE,0.6']],
  ["PsychoPy's practice loop", ['prac.thisN,main.thisN,key.rt', '0,,3', ',0,0.4', ',1,0.6']],
  ["jsPsych's instructions", ['trial_type,trial_index,rt,correct', 'k,0,9000,', 'k,1,400,true', 'k,2,600,false']],
  ["Inquisit's abort", ['trialcode,response,latency', 'a,18,400', 'a,23,600', "a,Ctrl+'Q',90"]],
  [
    "OpenSesame's carried-over response",
    ['subject_nr,avg_rt,count_keys,response_time_keys', '1,0,0,400', '1,0,0,400', '1,0,1,600'],
  ],
])('%s is counted with a warning, whose advice leaves it out', async (_, rows) => {
  const { means, warnings } = await summarise('p.csv', lines(...rows));
  expect(means.rt).not.toBe(0.5);
  const [, where] = /pass --where "(.+)"\.$/.exec(warnings.join());
  const advised = await summarise('p.csv', lines(...rows), { where });
  expect([advised.means.rt, advised.warnings]).toEqual([0.5, []]);
});

test.each([
  ['the right key', ['response,correct', 'y,y', 'n,n', 'y,y', 'y,n']],
  ['errors', ['rt,error', '1,0', '1,0', '1,0', '1,1']],
])('a column of %s gets a warning, whose advice gives accuracy', async (_, rows) => {
  const { warnings } = await summarise('p.csv', lines(...rows));
  const [, acc] = /--acc "(.+)"\.$/.exec(warnings.join());
  expect((await summarise('p.csv', lines(...rows), { acc })).means.acc).toBe(0.75);
});

test('practice that has RTs of its own is not counted, and needs no warning', async () => {
  const contents = lines('prac.thisN,try.rt,key.rt', '0,3,', ',,0.4', ',,0.5', ',,0.6');
  expect(await summarise('p.csv', contents)).toMatchObject({ means: { rt: 0.5 }, warnings: [] });
});

test('RTs from several kinds of screen are pointed out', async () => {
  const { warnings } = await summarise('p.csv', lines('trial_type,trial_index,rt', 'survey,0,9000', 'keys,1,400'));
  expect(warnings).toEqual([expect.stringContaining('several kinds of screen (keys and survey)')]);
});
