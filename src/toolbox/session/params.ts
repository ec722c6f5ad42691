// A session's options as `datastruct.params` holds them. Each trial reads them there, so a script may change them.
import { InputError } from '../../model/errors';
import { cell, EMPTY, field, is, type Struct, type Value } from '../../model/value';
import { readArguments } from '../arguments';
import { initEasyKeys } from '../catalogue/sessions';
import type { ArgumentsOf } from '../declaration';
import { NO_CELLS, rowVector } from '../values';

const DECLARATION = { name: 'datastruct.params', summary: '', args: {}, options: initEasyKeys.options };

export type SessionOptions = ArgumentsOf<typeof DECLARATION>;

const cells = (items: readonly (Value | null)[] | undefined): Value =>
  items ? cell(items.map((item) => item ?? NaN)) : NO_CELLS;

export function paramsOf(options: SessionOptions): Record<string, Value> {
  const { default_resp_type: type, session } = options;
  const functions = (
    ['draw_func', 'input_func', 'display_func', 'summary_func', 'trial_summary_func'] as const
  ).flatMap((name): [string, Value][] => [
    [name, options[name] ?? EMPTY],
    [`${name}_args`, cells(options[`${name}_args`])],
  ]);
  return {
    device: rowVector(options.device ?? [-1]),
    session: String(Number(session)) === session ? Number(session) : session,
    default_respmap: options.default_respmap ?? EMPTY,
    default_cresp: cells(options.default_cresp),
    trigger_next: options.trigger_next,
    prompt_dur: options.prompt_dur ?? options.trial_dur ?? NaN,
    listen_dur: options.listen_dur,
    console: options.console,
    factor_names: cells(options.factor_names),
    exit_keys: cells(options.exit_keys),
    default_resp_type: cells(type && [type.condition, type.message]),
    parent_window: options.parent_window ?? NaN,
    dim: options.dim ? rowVector(options.dim) : EMPTY,
    ...Object.fromEntries(functions),
  };
}

const optionsRead = new WeakMap<object, SessionOptions>();

export function optionsOf(datastruct: Struct): SessionOptions {
  const params = field(datastruct, 'params');
  if (!is(params, 'table')) throw new InputError('datastruct.params must be the table that the session began with');
  const known = optionsRead.get(params);
  if (known) return known;
  const pairs = [...params.columns].flatMap(([name, held]) => {
    const value = is(held, 'cell') && held.items.length === 1 ? (held.items[0] ?? held) : held;
    return Object.hasOwn(DECLARATION.options, name) && !Number.isNaN(value) ? [name, value] : [];
  });
  const options = readArguments(DECLARATION, pairs, () => undefined);
  optionsRead.set(params, options);
  return options;
}
