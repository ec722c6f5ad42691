import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import { beforeAll, expect, it } from 'vitest';
import { grammarFile } from '../../../scripts/matlab-grammar.mjs';
import { ROOT } from '../../support/files';

const PATH = join(ROOT, 'syntaxes/matlab.tmLanguage.json');
let grammar;

beforeAll(async () => {
  await oniguruma.loadWASM(readFileSync(createRequire(import.meta.url).resolve('vscode-oniguruma/release/onig.wasm')));
  const registry = new textmate.Registry({
    onigLib: Promise.resolve({
      createOnigScanner: oniguruma.createOnigScanner,
      createOnigString: oniguruma.createOnigString,
    }),
    loadGrammar: async () => JSON.parse(await grammarFile(PATH)),
  });
  grammar = await registry.loadGrammar('source.matlab');
});

/** The innermost scope at the character after the mark, ▸. */
function scopeAt(marked) {
  let state = textmate.INITIAL;
  for (const line of marked.split('\n')) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line.replace('▸', ''), state);
    if (line.includes('▸')) return tokens.find(({ endIndex }) => endIndex > line.indexOf('▸')).scopes.at(-1);
    state = ruleStack;
  }
}

it('is up to date with the toolbox', async () => {
  await expect(await grammarFile(PATH)).toMatchFileSnapshot(PATH);
});

it.each([
  ["y = x▸' + z';", 'keyword.operator.transpose'],
  ["y = x' + ▸z';", 'source'],
  ["y = a(1)'▸';", 'keyword.operator.transpose'],
  ["y = [x' '▸a'];", 'string.quoted.single'],
  ["y = 'it''s ▸% no comment';", 'string.quoted.single'],
  ["y = '''▸a';", 'string.quoted.single'],
  ["y = ''; ▸z = 1;", 'source'],
  ['y = "say ""▸hi""";', 'string.quoted.double'],
  ["y = 'never closed\n▸z = 1;", 'source'],
  ['%{\n%{\n%}\n▸x = 1\n%}', 'comment.block'],
  ['%{\n%}\n▸if x', 'keyword.control'],
  ['%{ only a line\n▸if x', 'keyword.control'],
  ['%% ▸Trials', 'entity.name.section'],
  ['x = 1; %% ▸not a section', 'comment.line.percentage'],
  ["x = [1 ... ▸it's a note\n2];", 'comment.line.continuation'],
  ['x = 1▸...', 'punctuation.separator.continuation'],
  ['hold ▸on', 'string.unquoted'],
  ["cd /a/b' ▸c'/", 'string.quoted.single'],
  ["cd /a/b' c'▸/", 'string.unquoted'],
  ['clear all; ▸close all', 'entity.name.function.command'],
  ['a ▸- b', 'keyword.operator'],
  ['x = [a ▸b, c d];', 'source'],
  ['x = y(▸end);', 'variable.language.end'],
  ['if x, y = 1; ▸end', 'keyword.control'],
  ['s.▸end = 1;', 'source'],
  ['x = ▸1.5e-3;', 'constant.numeric'],
  ['function [a, b] = ▸twice(x)', 'entity.name.function'],
  ['function y = twice(▸x)', 'variable.parameter'],
  ["d = ▸easyKeys(d, 'stim', 'CAT');", 'support.function.toolbox'],
  ["d = easyKeys(d, 'stim', f(1), ...\n  '▸Cresp', 'f');", 'variable.parameter.toolbox'],
  ["d = easyKeys(d, 'stim', '▸CAT');", 'string.quoted.single'],
  ["disp('▸stim')", 'string.quoted.single'],
  ["Screen('▸Flip', w);", 'variable.parameter.toolbox'],
  ["d = easyKeys(d, 'stim'\n▸if x", 'keyword.control'],
])('%j is %s', (marked, scope) => expect(scopeAt(marked)).toBe(`${scope}.matlab`));
