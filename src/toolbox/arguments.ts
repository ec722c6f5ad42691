// Checks a call's arguments against the function's declaration.
import { closest, distance } from 'fastest-levenshtein';
import { InputError } from '../model/errors';
import { describe, is, unwrap, type Value } from '../model/value';
import { count } from '../model/words';
import { signatureOf, titleOf, type ArgumentsOf, type Declaration, type Parameter } from './declaration';
import { text } from './parameter-types';

export type Warn = (message: string) => void;

export function isEmpty(value: Value): boolean {
  if (typeof value !== 'object') return value === '';
  if (is(value, 'table')) return value.height === 0;
  return 'dims' in value && value.dims.includes(0);
}

/** A value as an error message names it. */
export function shown(value: Value): string {
  if (typeof value === 'string') return `'${value.length > 40 ? `${value.slice(0, 40)}...` : value}'`;
  if (typeof value !== 'object') return String(value);
  if (is(value, 'matrix') && value.data.length <= 8) return `[${describe(value)}]`;
  if (is(value, 'cell') && value.items.length <= 4) return `{${value.items.map(shown).join(', ')}}`;
  if (is(value, 'chars')) return `a char matrix of ${count(value.rows.length, 'row')}`;
  if (is(value, 'opaque')) return `a ${value.className}`;
  return 'dims' in value ? `a ${value.dims.join('×')} ${value.kind}` : `a ${value.kind}`;
}

/** "Did you mean ...?" with a leading space, if one of the names is close. */
export function suggestion(name: string, names: readonly string[]): string {
  const lowered = names.map((each) => each.toLowerCase());
  const best = closest(name.toLowerCase(), lowered) as string | undefined;
  const near = best !== undefined && distance(name.toLowerCase(), best) <= Math.max(1, Math.floor(name.length / 3));
  return near ? ` Did you mean '${names[lowered.indexOf(best)]}'?` : '';
}

/** The declared spelling of an option's name. */
export function optionNamed(declaration: Declaration, name: string): string | undefined {
  const options = declaration.options ?? {};
  if (Object.hasOwn(options, name)) return name;
  return Object.keys(options).find((option) => option.toLowerCase() === name.toLowerCase());
}

/** The name with its duration or its `default_` taken out, since sessions and trials name one thing differently. */
function stemOf(name: string): string {
  return name.toLowerCase().replace(/^default_|^(prompt|trial)(?=_dur$)/, '');
}

/** A word that is no option's name still counts if it can mean only one, as a shortened name does in MATLAB. */
export function strayOption(declaration: Declaration, word: string): { meant?: string; problem: string } {
  const names = Object.keys(declaration.options ?? {});
  const [meant, another] = names.filter((name) => stemOf(name) === stemOf(word) || name.startsWith(word.toLowerCase()));
  const lacks = `${titleOf(declaration)} has no parameter '${word}'`;
  return meant && !another
    ? { meant, problem: `${lacks}, so it is taken as '${meant}'.` }
    : { problem: `${lacks}, so it is ignored.` };
}

/** Where the name-value pairs begin. An argument whose value is not known may be undefined. */
export function optionsStart(declaration: Declaration, values: readonly (Value | undefined)[]): number {
  if (!declaration.options) return values.length;
  const parameters = Object.values(declaration.args);
  const start = parameters.findIndex((parameter, i) => {
    const value = values[i] ?? NaN;
    const word = text.read(value);
    if (parameter.required) return false;
    if (word === undefined) return is(value, 'struct') && !readValue(parameter, value);
    const restPairsUp = (values.length - i) % 2 === 0;
    return restPairsUp ? /^[a-z]\w*$/i.test(word) : optionNamed(declaration, word) !== undefined;
  });
  return start === -1 ? Math.min(parameters.length, values.length) : start;
}

/** An empty value asks for the default, and a cell around a single value is forgiven. */
function readValue({ type, required, fallback }: Parameter, value: Value): { value: unknown } | undefined {
  if (!required && isEmpty(value)) return { value: type.readEmpty?.(value) ?? fallback };
  const inner = unwrap(value) ?? value;
  const read = type.read(value) ?? type.read(inner);
  if (read !== undefined) return { value: read };
  return !required && isEmpty(inner) ? { value: fallback } : undefined;
}

/** What is wrong with this value for the parameter, if anything. */
export function problemWith(name: string, parameter: Parameter, value: Value): string | undefined {
  return readValue(parameter, value) ? undefined : `${name} must be ${parameter.type.accepts}, not ${shown(value)}`;
}

/** An option that the function does not know is passed to `warn`. Any other fault is an InputError. */
export function readArguments<D extends Declaration>(
  declaration: D,
  values: readonly Value[],
  warn: Warn,
): ArgumentsOf<D> {
  const title = titleOf(declaration);
  const usage = (problem: string): Error => new InputError(`${title}: ${problem}. Use ${signatureOf(declaration)}`);
  const positional = Object.entries(declaration.args);
  const start = optionsStart(declaration, values);
  if (!declaration.rest && !values.slice(positional.length, start).every(isEmpty)) {
    throw usage(`it takes at most ${count(positional.length, 'argument')} and was given ${start}`);
  }

  const read: Record<string, unknown> = { rest: values.slice(positional.length, start) };
  function assign(name: string, parameter: Parameter, value: Value | undefined): void {
    if (value === undefined && parameter.required) throw usage(`${name} is missing (${parameter.type.accepts})`);
    const result = value === undefined ? { value: parameter.fallback } : readValue(parameter, value);
    if (!result) throw new InputError(`${title}: ${problemWith(name, parameter, value ?? NaN)}`);
    read[name] = result.value;
  }

  positional.forEach(([name, parameter], i) => assign(name, parameter, i < start ? values[i] : undefined));
  if (declaration.options) {
    const given = givenOptions(declaration, values.slice(start), warn);
    for (const [name, parameter] of Object.entries(declaration.options)) assign(name, parameter, given.get(name));
  }
  return read as ArgumentsOf<D>;
}

/** A struct in a name's place stands for a pair for each of its fields. */
function pairsIn(title: string, values: readonly Value[]): [name: string, value: Value][] {
  const [key, value] = values;
  if (key === undefined) return [];
  if (is(key, 'struct') && key.records.length === 1)
    return [...(key.records[0] ?? []), ...pairsIn(title, values.slice(1))];
  const word = text.read(key);
  if (word === undefined) throw new InputError(`${title}: expected a parameter's name, but found ${shown(key)}`);
  if (value === undefined) throw new InputError(`${title}: '${word}' must be followed by a value`);
  return [[word, value], ...pairsIn(title, values.slice(2))];
}

function givenOptions(declaration: Declaration, values: readonly Value[], warn: Warn): Map<string, Value> {
  const given = new Map<string, Value>();
  for (const [word, value] of pairsIn(titleOf(declaration), values)) {
    const name = optionNamed(declaration, word);
    if (name) given.set(name, value);
    else {
      const { meant, problem } = strayOption(declaration, word);
      if (meant && !given.has(meant)) given.set(meant, value);
      warn(meant ? problem : problem + suggestion(word, Object.keys(declaration.options ?? {})));
    }
  }
  return given;
}
