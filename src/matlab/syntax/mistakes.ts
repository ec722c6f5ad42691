// Says in words why a text does not parse.
import { isClosed, type Token } from './tokens';

export interface Mistake {
  readonly message: string;
  readonly start: number;
  readonly end: number;
}

const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);

const BLOCK_OPENERS = new Set(['if', 'for', 'parfor', 'while', 'switch', 'try', 'function', 'classdef']);
const SECTION_OPENERS = new Set(['arguments', 'properties', 'methods', 'events', 'enumeration']);
const BRANCHES = new Map(
  Object.entries({ else: 'if', elseif: 'if', case: 'switch', otherwise: 'switch', catch: 'try' }),
);

const FOREIGN_CHARACTERS: readonly (readonly [RegExp, string])[] = [
  [/!/, 'MATLAB writes "not" as ~ and "not equal" as ~=.'],
  [/#/, 'MATLAB comments start with %.'],
  [/[‘’“”`]/, "Text goes between straight quotes, as in 'text'. A word processor may have changed them."],
  [/[–—−]/, 'A minus is the plain hyphen, -. A word processor may have changed it.'],
  [/_/, 'A name must start with a letter.'],
];

function at({ start, end }: Token, message: string): Mistake {
  return { message, start, end };
}

function strayToken(token: Token): Mistake | undefined {
  const { kind, text } = token;
  if (kind === 'text' && !isClosed(text)) return at(token, `This text has no closing ${text.charAt(0)} on its line.`);
  if (kind !== 'invalid') return undefined;
  const advice = FOREIGN_CHARACTERS.find(([pattern]) => pattern.test(text))?.[1] ?? '';
  return at(token, `The character ${text} cannot be used here. ${advice}`.trim());
}

function unclosed(open: Token): Mistake {
  const advice = open.text === '(' ? ' To carry on in the next line, end this one with ...' : '';
  return at(open, `This ${open.text} has no closing ${CLOSERS.get(open.text)}.${advice}`);
}

function characterOrBracketMistake(tokens: readonly Token[]): Mistake | undefined {
  const opened: Token[] = [];
  for (const token of tokens) {
    const [stray, open] = [strayToken(token), opened.at(-1)];
    if (stray) return stray;
    if (token.text === '\n' && open?.text === '(') return unclosed(open);
    if (token.kind === 'open') opened.push(token);
    if (token.kind !== 'close') continue;
    if (!open) return at(token, `This ${token.text} closes nothing.`);
    if (CLOSERS.get(open.text) !== token.text) return unclosed(open);
    opened.pop();
  }
  return opened[0] && unclosed(opened[0]);
}

function opensSection(tokens: readonly Token[], i: number): boolean {
  const [before, next] = [tokens[i - 1], tokens[i + 1]];
  return (
    SECTION_OPENERS.has(tokens[i]?.text ?? '') &&
    before?.kind === 'break' &&
    (next?.kind === 'break' || next?.text === '(') &&
    tokens[0]?.kind === 'keyword'
  );
}

function blockMistake(tokens: readonly Token[]): Mistake | undefined {
  const opened: Token[] = [];
  for (const [i, token] of tokens.entries()) {
    const { kind, text } = token;
    if (kind === 'name' && /^end(if|for|while|switch|function)$/.test(text))
      return at(token, `MATLAB has no ${text}. Write end.`);
    if (opensSection(tokens, i) || (kind === 'keyword' && BLOCK_OPENERS.has(text))) opened.push(token);
    if (kind !== 'keyword') continue;
    if (text === 'end' && !opened.pop())
      return at(token, 'This end has no if, for, while, switch, try or function to close.');
    const owner = BRANCHES.get(text);
    if (owner && opened.at(-1)?.text !== owner)
      return at(
        token,
        `This ${text} is not directly inside ${owner === 'if' ? 'an' : 'a'} ${owner}. An end may be missing or misplaced.`,
      );
  }
  // Functions need no end.
  const open = opened.findLast(({ text }) => text !== 'function');
  return open && at(open, `This ${open.text} has no matching end.`);
}

function unexpected(tokens: readonly Token[], position: number): Mistake {
  const index = tokens.findIndex(({ end }) => end > position);
  const [before, token] = index < 0 ? [tokens.at(-1), undefined] : [tokens[index - 1], tokens[index]];
  if (!token || token.kind === 'break') {
    return before
      ? at(before, `The statement is incomplete after ${before.text}.`)
      : { message: 'The statement is incomplete.', start: 0, end: 1 };
  }
  if (token.text === '=' && before && /^[-+*/]$/.test(before.text))
    return at(token, `MATLAB has no ${before.text}=. Write x = x ${before.text} 1.`);
  if (token.text === '=') return at(token, 'An = cannot stand here. To compare two values, write ==.');
  const isValue = ({ kind }: Token): boolean => ['name', 'number', 'text', 'close'].includes(kind);
  const advice =
    before && isValue(before) && isValue(token) && token.kind !== 'close'
      ? ' A comma or an operator may be missing before it.'
      : '';
  return at(token, `${token.text} is not expected here.${advice}`);
}

/** @param position Where the parser gave up, which is often well after the cause. */
export function explainFailure(tokens: readonly Token[], position: number): Mistake {
  const code = tokens.filter(({ kind }) => kind !== 'comment');
  const here = unexpected(code, position);
  const [inLine, inBlocks] = [
    characterOrBracketMistake(code),
    blockMistake(
      code.slice(
        Math.max(
          0,
          code.findIndex(({ kind }) => kind !== 'break'),
        ),
      ),
    ),
  ];
  const isReached = (mistake: Mistake | undefined): boolean =>
    mistake !== undefined &&
    (mistake.start <= position ||
      !code.some(({ text, start }) => text === '\n' && start >= position && start < mistake.start));
  if (inLine && isReached(inLine)) return inLine;
  const gaveUpAtBlock =
    code.find(({ end }) => end > position)?.kind === 'keyword' ||
    code.every(({ kind, start }) => kind === 'break' || start < position);
  return inBlocks && gaveUpAtBlock ? inBlocks : here;
}
