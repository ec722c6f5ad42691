// Each line of octave/cases.txt must give what it gave in Octave, as frozen by octave/freeze.m.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { run } from './script';

const read = (name) => readFileSync(join(import.meta.dirname, 'octave', name), 'utf8');
const expected = read('expected.txt').split('\n');
const cases = read('cases.txt').trim().split('\n');

it.each(cases.map((line, i) => [line, expected[i]]))('%s', (line, result) => {
  expect(run(`${line}\nfprintf('%s', spell(x));`, {}, { 'spell.m': read('spell.m') })).toBe(result);
});
