// Small sessions of each kind, as files, with results that can be worked out on paper.
import { writeMatFile } from '../../src/formats/mat/write';
import { cell, matrix, struct, type Value } from '../../src/model/value';
import { table } from '../unit/formats/datastructs';
import { lines } from './data';

/** Congruent: 3 of 4 right, mean RT 0.5 s. Incongruent: 2 of 4 right, mean RT 0.9 s. */
export const STROOP = lines(
  'block,stim,condition,rt,acc',
  '1,RED,congruent,0.4,1',
  '1,BLUE,incongruent,0.7,1',
  '1,GREEN,congruent,0.5,1',
  '1,RED,incongruent,0.8,0',
  '2,BLUE,congruent,0.6,1',
  '2,GREEN,incongruent,0.9,1',
  '2,RED,congruent,,0',
  '2,BLUE,incongruent,1.2,0',
);

function column(values: Value[]) {
  const dims = [values.length, 1];
  return values.every((value) => typeof value === 'number') ? matrix(dims, values) : cell(values, dims);
}

function tableOf(columns: Record<string, Value[]>, rowNames: string[]) {
  const variables = Object.entries(columns).map(([name, values]) => [name, column(values)]);
  return table(Object.values(columns)[0].length, Object.fromEntries(variables), rowNames);
}

export function respmap(inputs: Record<string, Value>) {
  const descriptors = Object.keys(inputs);
  return tableOf({ descriptors, values: descriptors.map((_, i) => i + 1), inputs: Object.values(inputs) }, descriptors);
}

export function recording(type: string, stimuli: string[], columns: Record<string, Value[]>) {
  const params = tableOf({ exp_name: ['words'], ppt_name: ['P01'], session: [1] }, []);
  const datastruct = struct(Object.entries({ params, type, trials: tableOf(columns, stimuli) }));
  return Buffer.from(writeMatFile(new Map([['datastruct', datastruct]])));
}

export function cuedRecall(answers: Value[] = ['boat', 'scraf', 'a tiger?', NaN]) {
  return recording('easyType', ['HARBOUR', 'WINTER', 'PENCIL', 'CARPET'], {
    cond_str: ['related', 'related', 'unrelated', 'unrelated'],
    resp_key: answers,
    cresp_key: ['boat', 'scarf', 'tiger', 'lemon'],
    respmap: answers.map(() => respmap({ pass: "don't know" })),
    acc: [1, 0, 0, 0],
    rt: [2, 3, 4, NaN],
    first_key_rt: [1, 1.5, 2, NaN],
  });
}

/** One trial in which the pointer picks up `cat` at (20, 20) and drags it 200 pixels right and 100 down. */
export function dragging() {
  const samples = [
    [20, 20, 0, 0, 0, 10, 10, 300, 10],
    [120, 70, 1, 0, 1, 110, 60, 300, 10],
    [220, 120, 1, 0, 1, 210, 110, 300, 10],
  ];
  const byColumn = samples[0].flatMap((_, channel) => samples.map((sample) => sample[channel]));
  const rect = (...edges: number[]) => matrix([1, 4], edges);
  return recording('easyScale', ['animals'], {
    rt: [0.2],
    resp_input_vec: [matrix([3, 9], byColumn)],
    resp_input_time: [matrix([3, 1], [0, 0.1, 0.2])],
    canvas: [rect(0, 0, 400, 300)],
    respmap: [respmap({ cat: rect(10, 10, 60, 60), dog: rect(300, 10, 350, 60) })],
  });
}
