import { expect, test } from 'vitest';
import { textAt } from '../../../src/model/table';
import { summaryOf } from '../../../src/study/summary';
import { traceOf } from '../../../src/study/summary-traces';
import { lines, read } from '../../support/data';
import { dragging, recording, STROOP } from '../../support/sessions';

async function summary(name: string, contents: string | Uint8Array, options = {}) {
  return summaryOf((await read(name, contents, options))[0]);
}

test('error bars are Wilson intervals for accuracy and t intervals for RT', async () => {
  const { cells } = await summary('a.csv', STROOP);
  const { measures } = cells.find((cell) => cell.nesting === '' && cell.condition === 'congruent');
  // R: prop.test(3, 4, correct = FALSE)$conf.int; t.test(c(.4, .5, .6))$conf.int
  expect(measures.get('acc')).toMatchObject({
    n: 4,
    low: expect.closeTo(0.3006418426, 9),
    high: expect.closeTo(0.9544127392, 9),
  });
  expect(measures.get('rt')).toMatchObject({
    n: 3,
    low: expect.closeTo(0.2515862288, 9),
    high: expect.closeTo(0.7484137712, 9),
  });
});

test('each cell knows its trials and its levels, even where a name holds an asterisk', async () => {
  const file = lines('size,sign,rt', 'big,a*b,0.5', 'small,c,0.6', 'big,a*b,0.7');
  const { cells, members } = await summary('a.csv', file, { cond: ['size', 'sign'] });
  const { levels, start, trials } = cells.find((cell) => cell.condition === 'big*a*b');
  expect(levels).toEqual(['big', 'a*b']);
  expect([...members.subarray(start, start + trials)]).toEqual([0, 2]);
});

test("a table's conditions are sorted, whichever came first", async () => {
  const { cells, columns } = await summary('a.csv', lines('condition,rt', 'set 10,0.5', 'set 2,0.6'));
  expect(cells.map(({ condition }) => condition)).toEqual(['', 'set 2', 'set 10']);
  expect(textAt(columns.get('condition'), 0)).toBe('set 10');
});

test('late frames and lost focus are warned of', async () => {
  const columns = { rt: [1, 1, 1], late_frames: [0, 3, 1], focus_lost: [1, 0, 0] };
  const { notes } = await summary('a.mat', recording('easyKeys', ['a', 'b', 'c'], columns));
  expect(notes.map(({ text }) => text).join(' ')).toMatch(/late in 2 trials.*lost focus in 1 trial,/);
});

test('a drag trace has its times, a series for each element, and its objects', async () => {
  const [session] = await read('a.mat', dragging());
  const { times, channels, canvas, objects } = traceOf(session.trials, 0);
  expect([...times]).toEqual([0, 0.1, 0.2]);
  expect([...channels[5]]).toEqual([10, 110, 210]);
  expect(canvas).toEqual([0, 0, 400, 300]);
  expect(objects.map(({ name }) => name)).toEqual(['cat', 'dog']);
});
