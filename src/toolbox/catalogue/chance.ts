// Declares Psychtoolbox's functions for random orders, draws and balanced designs.
import { defaulted, optional, required, type Declaration, type Taking } from '../declaration';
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

const balanceArgs = {
  count: required(t.positiveInteger, 'How many.'),
  randomize: required(t.flag, 'Whether to shuffle the trials.'),
};

function balance(name: string, summary: string): Taking<typeof balanceArgs> {
  return {
    name,
    summary,
    args: balanceArgs,
    rest: { name: 'levels', help: "Each factor's levels, as a vector or a cell array." },
    outputs: { factor: "A column with each trial's level. There is an output for each factor." },
    example: `[side, setSize] = ${name}(12, true, {'left', 'right'}, [2 4 8]);`,
  };
}

export const BalanceFactors = balance('BalanceFactors', 'Crosses factors, with `count` trials of each combination.');
export const BalanceTrials = balance(
  'BalanceTrials',
  'Crosses factors, repeating all combinations until there are at least `count` trials.',
);

const dims = defaulted(t.numbers, [1, 1], 'The size of the result.', '[1 1]');
const drawArgs = { list: required(t.anything, 'A vector or a cell array.'), dims };

function draw(name: string): Taking<typeof drawArgs> {
  const summary = 'Draws from a list at random, with replacement.';
  return { name, summary, args: drawArgs, outputs: { drawn: 'What was drawn.', index: 'Its place in the list.' } };
}

export const RandSample = draw('RandSample');
export const Sample = draw('Sample');

export const Randi = {
  name: 'Randi',
  summary: 'Draws whole numbers from 1 to `n`.',
  args: { n: required(t.positiveInteger, 'The largest.'), dims },
  outputs: { drawn: 'The numbers.' },
} satisfies Declaration;

export const CoinFlip = {
  name: 'CoinFlip',
  summary: 'Draws ones and zeros.',
  args: { count: required(t.count, 'How many.'), p: required(t.number, 'The chance of a 1.') },
  outputs: { drawn: 'A column of them.' },
} satisfies Declaration;

export const ClockRandSeed = {
  name: 'ClockRandSeed',
  summary: 'Seeds the random numbers, as `rng` does.',
  args: { seed: optional(t.count, 'The seed.', "one derived from the run's seed") },
  outputs: { seed: 'The seed that was set.' },
} satisfies Declaration;
