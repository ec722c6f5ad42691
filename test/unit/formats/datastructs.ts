// SuperPsychToolbox datastructs laid out as version 0.12 saves them.
import { writeMatFile } from '../../../src/formats/mat/write';
import { cell, matrix, struct, type Table, type Value } from '../../../src/model/value';

const texts = (items: Value[]) => cell(items, [items.length, 1]);
const numbers = (items: number[]) => (items.length === 1 ? items[0] : matrix([items.length, 1], items));

export function table(height: number, columns: Record<string, Value>, rowNames: string[] = []): Table {
  return { kind: 'table', height, columns: new Map(Object.entries(columns)), rowNames };
}

const map = (names: string[], values: number[]) =>
  table(names.length, { descriptors: texts(names), values: numbers(values) }, names);

export const TRIALS = [
  { stim: 'CAT', cond: 'hard', nesting: [1, 1], onset: 1, rt: 0.8, acc: 0, resp: 5 },
  { stim: 'DOG', cond: 'easy', nesting: [1, 2], onset: 4, rt: 0.4, acc: 1, resp: 3 },
  { stim: 'CAT (repeat 1)', cond: 'hard', nesting: [2, 1], onset: 7, rt: NaN, acc: 0, resp: NaN },
  { stim: 'EEL', cond: 'easy', nesting: [2, 2], onset: 10, rt: 0.6, acc: 1, resp: 3 },
];

export function datastructFile(participant: string, trials = TRIALS) {
  const columns = {
    ...Object.fromEntries(
      ['onset', 'rt', 'acc', 'resp'].map((name) => [name, numbers(trials.map((trial) => trial[name]))]),
    ),
    dur: numbers(trials.map(() => 2)),
    cond: numbers(trials.map(({ cond }) => (cond === 'easy' ? 1 : 2))),
    cond_str: texts(trials.map(({ cond }) => cond)),
    nesting: texts(trials.map(({ nesting }) => matrix([1, 2], nesting))),
  };
  const params = table(1, {
    exp_name: texts(['animals']),
    ppt_name: texts([participant]),
    session: 1,
    default_respmap: texts([map(['old', 'new'], [3, 5])]),
    exp_onset: 100,
    exp_offset: 115,
  });
  const datastruct = struct([
    ['params', params],
    ['condmap', map(['easy', 'hard'], [1, 2])],
    [
      'trials',
      table(
        trials.length,
        trials.length > 0 ? columns : {},
        trials.map(({ stim }) => stim),
      ),
    ],
  ]);
  return Buffer.from(writeMatFile(new Map([['datastruct', datastruct]])));
}
