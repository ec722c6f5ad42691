// The functions that rewritten statements call. They take numbl's own values, since most pass straight through.
import { matrix } from '../../model/value';
import { modelledOf, toPlain, toRuntime } from '../convert';
import { ensureRuntimeValue, getCurrentRuntime, RTV, valueClass, valueShape, type RuntimeValue } from '../numbl';
import { pickColumns, range } from '../values/arrays';
import { countOf, isCategorical, widthOf } from '../values/kinds';

export function isCharMatrix(value: unknown): boolean {
  const { kind, shape } = (value ?? {}) as { kind?: string; shape?: number[] };
  return kind === 'char' && (shape?.[0] ?? 1) > 1;
}

export const HELPERS: Readonly<Record<string, (value: RuntimeValue) => RuntimeValue>> = {
  /** numbl skips a loop that runs to `Inf`. */
  $finite: (last) => (last === Infinity ? Number.MAX_SAFE_INTEGER - 1 : last),

  /** A loop takes the elements of an object array as they are, whatever they hold. */
  $columns(value) {
    if (!modelledOf(value) && !isCharMatrix(value)) return countOf(valueShape(value)) === 0 ? RTV.row([]) : value;
    const plain = toPlain(value);
    return RTV.classInstanceArray(
      '',
      range(widthOf(plain)).map((j) => toRuntime(pickColumns(plain, j, 1)) as never),
    );
  },

  $switchable(value) {
    const object = modelledOf(value);
    return isCategorical(object) && object.items.length === 1 ? RTV.char(object.items[0] ?? '') : value;
  },

  $stringLike: (value) =>
    valueClass(value) === 'cell' ? ensureRuntimeValue(getCurrentRuntime().callBuiltin('string', 1, [value])) : value,

  $positions(array) {
    const dims = valueShape(ensureRuntimeValue(array));
    return toRuntime(
      matrix(
        dims,
        range(countOf(dims)).map((i) => i + 1),
      ),
    );
  },
};
