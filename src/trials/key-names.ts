// Keys go by Psychtoolbox's unified names (`a`, `1!`, `space`, `Return`), and their codes are USB keyboard usages.

const run = (first: number, names: readonly string[]): [number, string][] => names.map((name, i) => [first + i, name]);
const words = (text: string): string[] => text.split(' ');
const functionKeys = (first: number): string[] => Array.from({ length: 12 }, (_, i) => `F${first + i}`);

const DIGITS = words('1! 2@ 3# 4$ 5% 6^ 7& 8* 9( 0)');
const MODIFIERS = words('LeftControl LeftShift LeftAlt LeftGUI RightControl RightShift RightAlt RightGUI');

const NAMES = new Map([
  ...run(4, [...'abcdefghijklmnopqrstuvwxyz', ...DIGITS]),
  ...run(40, words('Return ESCAPE DELETE tab space -_ =+ [{ ]} \\|')),
  ...run(51, [...words(';: \'" `~ ,< .> /? CapsLock'), ...functionKeys(1)]),
  ...run(70, words('PrintScreen ScrollLock Pause Insert Home PageUp DeleteForward End PageDown')),
  ...run(79, words('RightArrow LeftArrow DownArrow UpArrow NumLock')),
  ...run(101, ['Application']),
  ...run(104, functionKeys(13)),
  ...run(224, MODIFIERS),
]);
const CODES = new Map([...NAMES].map(([code, name]) => [name, code]));

export const CODED_KEYS: readonly string[] = [...CODES.keys()];

/** The number pad's keys count as their twins on the main keyboard. */
const NUMBER_PAD = new Map(run(84, [...words('/? 8* -_ =+ Return'), ...DIGITS, '.>']));

const isSymbolPair = (name: string): boolean => /^[^a-z]{2}$/i.test(name);

const SPELLINGS = new Map([
  ...[...CODES.keys()].map((name) => [name.toLowerCase(), name] as const),
  ...[...CODES.keys()].filter(isSymbolPair).flatMap((name) => [...name].map((symbol) => [symbol, name] as const)),
  ...Object.entries({
    ' ': 'space',
    spacebar: 'space',
    enter: 'Return',
    esc: 'ESCAPE',
    backspace: 'DELETE',
    left: 'LeftArrow',
    right: 'RightArrow',
    up: 'UpArrow',
    down: 'DownArrow',
    arrowleft: 'LeftArrow',
    arrowright: 'RightArrow',
    arrowup: 'UpArrow',
    arrowdown: 'DownArrow',
    shift: 'LeftShift',
    control: 'LeftControl',
    ctrl: 'LeftControl',
    alt: 'LeftAlt',
  }),
]);

/** The one name of a key however it is spelt: `H` is `h`; `4` and `$` are `4$`; `é` is itself. Else nothing. */
export function keyName(spelling: string): string | undefined {
  const lower = spelling.normalize().toLowerCase();
  return SPELLINGS.get(lower) ?? ([...lower].length === 1 ? lower : undefined);
}

/** Letters outside the English alphabet have a name but no code. */
export function keyCode(name: string): number | undefined {
  return CODES.get(name);
}

export function keyOfCode(code: number): string | undefined {
  return NAMES.get(code) ?? NUMBER_PAD.get(code);
}

export function isModifier(name: string): boolean {
  return MODIFIERS.includes(name);
}
