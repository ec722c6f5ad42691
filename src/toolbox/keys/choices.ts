// The keys that count in a trial, what each means, and which are correct.
import { InputError } from '../../model/errors';
import { cell, EMPTY, type Table, type Value } from '../../model/value';
import { listOf } from '../../model/words';
import { keyName } from '../../trials/key-names';
import type { Keystroke } from '../../trials/trial';
import { shown, type Warn } from '../arguments';
import { texts } from '../parameter-types';
import { entriesIn } from '../session/maps';
import { columnVector, elapsed, NO_CELLS } from '../values';
import { hasTextbox } from './textbox-option';

export interface Choice {
  /** As `keyName` gives it. */
  readonly key: string;
  /** As the script wrote it. */
  readonly input: string;
  readonly name: string;
  readonly value: number;
}

/** A correct response: a choice, a text to type in a text box, or null for none. */
export type Correct = Choice | string | null;

export function keyNamed(spelling: string, parameter: string): string {
  const key = keyName(spelling);
  if (key !== undefined) return key;
  throw new InputError(`${parameter} must hold key names, such as 'f', '1', 'space' or 'LeftArrow', not '${spelling}'`);
}

/** A respmap without inputs is taken to be named by its keys. One row may list several keys. */
export function keyChoices(respmap: Table): Choice[] {
  const entries = entriesIn(respmap);
  const hasInputs = entries.some(({ input }) => input !== undefined);
  const choices = entries.flatMap(({ name, value, input = hasInputs ? NO_CELLS : name }) => {
    const spellings = texts.read(input);
    if (!spellings) throw new InputError(`the respmap's inputs must hold key names as text, not ${shown(input)}`);
    return spellings.map((spelling) => ({
      key: keyNamed(spelling, hasInputs ? "the respmap's inputs" : 'a respmap without inputs'),
      input: spelling,
      name,
      value,
    }));
  });
  const twice = choices.find((choice, i) => choices.findIndex(({ key }) => key === choice.key) < i);
  if (twice) throw new InputError(`the respmap's inputs must all differ, and '${twice.input}' is there twice`);
  return choices;
}

/** A key as the respmap spells it comes first, then a descriptor, then another spelling of a key. */
function choicesCalled(word: string, choices: readonly Choice[]): Choice[] {
  const same = (text: string): boolean => text.toLowerCase() === word.toLowerCase();
  const matches = [
    choices.filter(({ input }) => same(input)),
    choices.filter(({ name }) => same(name)),
    choices.filter(({ key }) => key === keyName(word)),
  ];
  return matches.find(({ length }) => length > 0) ?? [];
}

/** A word that names no choice stays as text, which no key matches. */
export function correctChoices(cresp: readonly (string | null)[], choices: readonly Choice[], warn: Warn): Correct[] {
  const takesText = choices.some(({ name }) => hasTextbox(name));
  return cresp.flatMap((word): Correct[] => {
    const called = word === null ? [null] : choicesCalled(word, choices);
    if (called.length > 0) return called;
    if (!takesText)
      warn(`cresp '${word}' is neither a descriptor nor ${keysIn(choices)}, so no response will match it`);
    return [word];
  });
}

export function keysIn(choices: readonly Choice[]): string {
  const keys = choices.map(({ input }) => `'${input}'`);
  return `one of the keys ${listOf(keys, 'or')}`;
}

/** With no correct response named, any response is correct and none is wrong. */
export function isCorrect<T>(response: T | undefined, correct: readonly (T | null)[]): boolean {
  return correct.length === 0 ? response !== undefined : correct.includes(response ?? null);
}

export function crespColumns(
  given: readonly (string | number | null)[],
  correct: readonly ({ readonly name: string; readonly value: number } | string | null)[],
): Record<string, Value> {
  const names = correct.map((each) => (each === null ? 'NR' : typeof each === 'string' ? each : each.name));
  const values = correct.map((each) => (each === null || typeof each === 'string' ? NaN : each.value));
  return {
    cresp_key: given.length > 0 ? cell(given.map((word) => word ?? NaN)) : NO_CELLS,
    cresp: values.length > 0 ? columnVector(values) : EMPTY,
    cresp_str: [...new Set(names)].join(', '),
  };
}

/** A row for each press, with its times counted from `zero`. */
export function keystrokeTable(keystrokes: readonly Keystroke[], zero: number): Table {
  const times = (edge: 'down' | 'up'): Value => columnVector(keystrokes.map((stroke) => elapsed(zero, stroke[edge])));
  const keys = cell(
    keystrokes.map(({ key }) => key),
    [keystrokes.length, 1],
  );
  const columns = new Map([
    ['down', times('down')],
    ['up', times('up')],
    ['key', keys],
  ]);
  return { kind: 'table', height: keystrokes.length, columns, rowNames: [] };
}
