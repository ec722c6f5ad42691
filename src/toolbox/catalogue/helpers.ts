// Declares Psychtoolbox's general helpers.
import { optional, required, type Declaration } from '../declaration';
import * as t from '../parameter-types';

export const Shuffle = {
  name: 'Shuffle',
  summary: "Puts a vector or cell array in random order, or each of a matrix's columns, from the run's seed.",
  args: {
    x: required(t.anything, 'What to shuffle.'),
    bindDim: optional(
      t.such(t.count, '1 or 2', (n) => n === 1 || n === 2),
      '2 keeps rows whole; 1 keeps columns.',
    ),
  },
  outputs: { y: 'The shuffled values.', index: 'Where each came from.' },
  example: 'order = Shuffle(1:20);',
} satisfies Declaration;

function isSystem(name: string, system: string): Declaration {
  return { name, summary: `Whether the script runs on ${system}.`, args: {}, outputs: { is: 'True or false.' } };
}

export const IsOSX = isSystem('IsOSX', 'macOS');
export const IsWin = isSystem('IsWin', 'Windows');
export const IsLinux = isSystem('IsLinux', 'Linux');

export const psychlasterror = {
  name: 'psychlasterror',
  summary: 'The last error that was caught.',
  args: {},
  outputs: { err: 'A struct with `message` and `identifier`.' },
} satisfies Declaration;

export const psychrethrow = {
  name: 'psychrethrow',
  summary: 'Raises a caught error again.',
  args: { err: required(t.anything, 'The error.') },
  example: 'psychrethrow(psychlasterror);',
} satisfies Declaration;
