import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { copyExample, listExamples, objectionTo, suggestName } from '../../../src/extension/starters/examples';
import { trialdesk } from '../../support/cli';
import { ROOT, scratch } from '../../support/files';

const examples = listExamples();
const [stroop] = examples;

it('lists every example with its description, the Stroop task first', () => {
  expect(examples).toHaveLength(readdirSync(join(ROOT, 'examples')).length);
  expect(stroop.title).toBe('Stroop task');
  for (const example of examples) {
    expect(example.task).not.toBe('');
    expect(example.detail).not.toBe('');
    expect(objectionTo(suggestName(example, ROOT), example, ROOT)).toBeUndefined();
  }
});

it('makes a copy that runs with its pictures and saves under its own name', () => {
  const folder = scratch();
  const recognition = examples.find(({ title }) => title === 'Recognition memory')!;
  const script = copyExample(recognition, folder, 'faces');
  expect(script).toBe(join(folder, 'faces/faces.m'));
  expect(trialdesk(['run', script, '--simulate'], { cwd: folder }).status).toBe(0);
  expect(readdirSync(join(folder, 'Participant Data/Pilot'))).toEqual(['faces']);
});

it('never overwrites', () => {
  const folder = scratch({ 'stroop/stroop.m': 'mine', stroop2: 'a file' });
  expect(suggestName(stroop, folder)).toBe('stroop3');
  expect(objectionTo('stroop', stroop, folder)).toMatch(/already/);
  expect(() => copyExample(stroop, folder, 'stroop')).toThrow(/Cannot create .*stroop: .*in the way/);
  expect(readFileSync(join(folder, 'stroop/stroop.m'), 'utf8')).toBe('mine');
});

it.each(['', '2back', 'my task', '../up', 'a'.repeat(64), 'con', 'easyKeys', 'end'])(
  'refuses the name "%s"',
  (name) => {
    expect(objectionTo(name, stroop, scratch())).toBeTypeOf('string');
  },
);
