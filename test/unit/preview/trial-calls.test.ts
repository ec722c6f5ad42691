import { expect, it } from 'vitest';
import { entryPoints, trialLines } from '../../../src/extension/preview/trial-calls';

it.each([
  ["d = easyKeys(d, 'stim', 'a');", [1]],
  ['x = 1;\r\nd = easyType (d, ...\r\n  1);\r\nd = easyScale(d);', [2, 4]],
  ["y = x'; [acc, resp] = multiChoice(2, keys');", [1]],
  ["fprintf('100%% it''s'); d = easyKeys(d);", [1]],
  ['% d = easyKeys(d);', []],
  ['x = [1 ... easyKeys(d)\n 2];', []],
  ['%{\n%{\n%}\nd = easyKeys(d);\n%}\nd = easyKeys(d);', [6]],
  ['disp(\'easyKeys(d)\'); disp("easyType(d)")', []],
  ['d = initEasyKeys(1); my_easyKeys(d); s.easyKeys(1);', []],
  ['function d = easyKeys(d)', []],
])('finds the trials in %j', (source, lines) => {
  expect(trialLines(source)).toEqual(lines);
});

it('previews a helper through the experiments that reach it', () => {
  const sources = new Map([
    ['oneTrial', 'function d = oneTrial(d)\nd = easyKeys(d);'],
    ['oneBlock', 'function d = oneBlock(d)\nd = oneTrial(d);'],
    ['study', "d = initEasyKeys('s', 'P01'); d = oneBlock(d);"],
    ['practice', "d = initEasyKeys('p', 'P01'); d = oneTrial(d);"],
    ['runAll', 'practice; study; % oneTrial'],
    ['again', 'again;'],
  ]);
  expect(entryPoints('oneTrial', sources)).toEqual(['practice', 'study']);
  expect(entryPoints('study', sources)).toEqual(['study']);
  expect(entryPoints('runAll', sources)).toEqual(['runAll']);
  expect(entryPoints('again', sources)).toEqual(['again']);
});
