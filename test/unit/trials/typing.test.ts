import { expect, test } from 'vitest';
import { FONT, stageWhere, tap } from '../../support/stage';

const typed = (box = {}) => ({
  duration: 5,
  box: { rect: [0, 0, 400, 50] as const, font: FONT, shadowText: '', initialText: '', exitKeys: ['Return'], ...box },
});

test('gathers keys and text, with corrections, until the exit key', () => {
  const stage = stageWhere(tap('C', 1), '1.5,text,afx', tap('Backspace', 2), '2.5,text,e\u0301', tap('Return', 3));
  const outcome = stage.typedTrial(typed());
  expect(outcome).toMatchObject({ text: 'Café', submitted: true, firstKeyTime: 1, end: 3 });
  expect(outcome.keystrokes.map(({ key }) => key).slice(0, 5)).toEqual(['c', 'a', 'f', 'x', 'DELETE']);
});

test('keeps the text so far when time runs out, after the initial text', () => {
  const outcome = stageWhere('1,text,ple', '6,text,s').typedTrial(typed({ initialText: 'ap' }));
  expect(outcome).toMatchObject({ text: 'apple', submitted: false, end: 5 });
});

test.each([
  ['num', '-1.5'],
  ['text', 'a-B é'],
  ['ab5', 'a5B'],
])('valid keys %s let through only their characters', (validKeys, text) => {
  expect(stageWhere('1,text,a-1.5B é!').typedTrial(typed({ validKeys })).text).toBe(text);
});

test('goes on after a complaint, with the same text, onset and deadline', () => {
  const inputs = ['1,text,x', tap('Return', 2), tap('Backspace', 2.5), '3,text,7'];
  const complain = (text: string) => (text === '7' ? undefined : 'must be 7');
  const accepted = stageWhere(...inputs, tap('Return', 4)).typedTrial(typed(), complain);
  expect(accepted).toMatchObject({ text: '7', onset: 0, firstKeyTime: 1, end: 4, submitted: true });
  expect(accepted.keystrokes.map(({ key }) => key)).toEqual(['x', 'Return', 'DELETE', '7', 'Return']);
  expect(stageWhere(...inputs).typedTrial(typed(), complain)).toMatchObject({ end: 5, submitted: false });
});
