// Checks a call's arguments against the function's declaration.
import { closest, distance } from 'fastest-levenshtein';
import { InputError } from '../model/errors';
import { describe, is, unwrap, type Value } from '../model/value';
import { count } from '../model/words';
import { signatureOf, titleOf, type ArgumentsOf, type Declaration, type Parameter } from './declaration';
import { text } from './parameter-types';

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

/** Where the name-value pairs begin. An argument whose value is not known may be undefined. */
export function optionsStart(declaration: Declaration, values: readonly (Value | undefined)[]): number {
  if (!declaration.options) return values.length;
  const parameters = Object.values(declaration.args);
  const start = parameters.findIndex((parameter, i) => {
    const word = text.read(values[i] ?? NaN);
    if (parameter.required || word === undefined) return false;
    const restPairsUp = (values.length - i) % 2 === 0;
    return restPairsUp ? /^[a-z]\w*$/i.test(word) : optionNamed(declaration, word) !== undefined;
  });
  return start === -1 ? Math.min(parameters.length, values.length) : start;
}

/** An empty value asks for the default, and a cell around a single value is forgiven. */
function readValue({ type, required, fallback }: Parameter, value: Value): { value: unknown } | undefined {
  if (!required && isEmpty(value)) return { value: type.readEmpty?.(value) ?? fallback };
  const read = type.read(value) ?? type.read(unwrap(value) ?? value);
  return read === undefined ? undefined : { value: read };
}

/** What is wrong with this value for the parameter, if anything. */
export function problemWith(name: string, parameter: Parameter, value: Value): string | undefined {
  return readValue(parameter, value) ? undefined : `${name} must be ${parameter.type.accepts}, not ${shown(value)}`;
}

/** An option that the function does not know is passed to `warn` and skipped. Any other fault is an InputError. */
export function readArguments<D extends Declaration>(
  declaration: D,
  values: readonly Value[],
  warn: (message: string) => void,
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
  const given = givenOptions(declaration, values.slice(start), warn);
  for (const [name, parameter] of Object.entries(declaration.options ?? {})) assign(name, parameter, given.get(name));
  return read as ArgumentsOf<D>;
}

function givenOptions(
  declaration: Declaration,
  pairs: readonly Value[],
  warn: (message: string) => void,
): Map<string, Value> {
  const title = titleOf(declaration);
  const given = new Map<string, Value>();
  for (let i = 0; i < pairs.length; i += 2) {
    const [key = NaN, value] = [pairs[i], pairs[i + 1]];
    const word = text.read(key);
    if (word === undefined) throw new InputError(`${title}: expected a parameter's name, but found ${shown(key)}`);
    if (value === undefined) throw new InputError(`${title}: '${word}' must be followed by a value`);
    const name = optionNamed(declaration, word);
    if (name) given.set(name, value);
    else {
      const hint = suggestion(word, Object.keys(declaration.options ?? {}));
      warn(`${title} has no parameter '${word}', so it is ignored.${hint}`);
    }
  }
  return given;
}
