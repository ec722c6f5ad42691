// Declares Psychtoolbox's general helpers.
import { defaulted, optional, required, type Declaration } from '../declaration';
import * as t from '../parameter-types';

function isSystem(name: string, system: string): Declaration {
  return {
    name,
    summary: `Whether the script runs on ${system}.`,
    args: { want64Bit: optional(t.flag, 'Accepted and not used.') },
    outputs: { is: 'True or false.' },
  };
}

export const IsOSX = isSystem('IsOSX', 'macOS');
export const IsWin = isSystem('IsWin', 'Windows');
export const IsLinux = isSystem('IsLinux', 'Linux');
export const IsOctave = {
  name: 'IsOctave',
  summary: 'Whether Octave runs the script.',
  args: {},
  outputs: { is: 'Always false.' },
} satisfies Declaration;

export const WrapString = {
  name: 'WrapString',
  summary: 'Breaks text into lines at its spaces.',
  args: { text: required(t.text, 'The text.'), width: defaulted(t.positive, 74, 'The most characters in a line.') },
  outputs: { wrapped: 'The text with its line breaks.' },
} satisfies Declaration;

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
