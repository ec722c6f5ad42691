// Mends numbl's indexing and transposing of ordinary arrays, where it differs from MATLAB's.
import { toPlain, toRuntime } from '../convert';
import { ensureRuntimeValue, RTV, valueClass, valueShape, type Runtime, type RuntimeValue } from '../numbl';
import { pickElements, range } from '../values/arrays';
import { heightOf, widthOf } from '../values/kinds';
import { isCharMatrix } from './helpers';

const EMPTY_OF_CLASS = new Map<string, () => RuntimeValue>([
  ['logical', () => RTV.logicalTensor(new Float64Array(), [0, 0])],
  ['char', () => RTV.char('')],
  ['cell', () => RTV.cell([], [0, 0])],
  ['string', () => RTV.stringArray([], [0, 0])],
]);

/** A new variable takes the class of its first element, and so does `[]` when that is no number. */
function startingArray(base: unknown, right: unknown): unknown {
  if (typeof right === 'number' || Array.isArray(right)) return base;
  const className = valueClass(ensureRuntimeValue(right));
  const takesClass = className === 'cell' || className === 'string';
  const isNew =
    base === undefined ||
    (takesClass && valueClass(base as RuntimeValue) === 'double' && valueShape(base as RuntimeValue).join() === '0,0');
  return isNew ? (EMPTY_OF_CLASS.get(className)?.() ?? base) : base;
}

function transposedChars(value: unknown): RuntimeValue {
  const plain = toPlain(ensureRuntimeValue(value));
  const [height, width] = [heightOf(plain), widthOf(plain)];
  const positions = range(height).flatMap((i) => range(width).map((j) => i + j * height));
  return toRuntime(pickElements(plain, positions, [width, height]));
}

export function mendArrays(runtime: Runtime): void {
  const indexStore = runtime.indexStore.bind(runtime);
  runtime.indexStore = (base, indices, right, ...rest) =>
    indexStore(startingArray(base, right), indices, right, ...rest);

  // `[s.(name)]` lists a field of every element, as `[s.name]` does.
  const getMember = runtime.getMember.bind(runtime);
  runtime.getMember = (base, name, nargout) => {
    const array = ensureRuntimeValue(base);
    const isList = typeof array === 'object' && array.kind === 'struct_array' && array.elements.length !== 1;
    return isList && array.fieldNames.includes(name)
      ? array.elements.map((element) => getMember(element, name))
      : getMember(base, name, nargout);
  };

  for (const name of ['transpose', 'ctranspose'] as const) {
    const transpose = runtime[name].bind(runtime);
    runtime[name] = (value) => (isCharMatrix(value) ? transposedChars(value) : transpose(value));
  }
}
