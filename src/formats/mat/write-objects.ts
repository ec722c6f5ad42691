// Collects tables, datetimes, categoricals and strings while a MAT-file is written, and lays out their subsystem.
import { cell, EMPTY, matrix, struct, type Table, type TextArray, type Value } from '../../model/value';
import { ArrayClass, REFERENCE_MARK } from './arrays';
import { arrayElement, fieldNameElements, integerElement, matrixElement, opaqueElement } from './write-arrays';
import { padded, words, type ObjectValue, type WriteObject } from './write-arrays';

type Properties = Record<string, Value | Buffer>;

const INDEX_VERSION = 2;
const INDEX_HEADER_BYTES = 40;
const STREAM_HEADER = Buffer.from('\0\x01IM\0\0\0\0', 'latin1');
const CELL_PROPERTY = 1;
const NO_DEFAULTS: Value = { kind: 'struct', dims: [1, 0], fields: [], records: [] };

function tableProperties({ height, columns, rowNames }: Table): Properties {
  const none = cell([], [0, 0]);
  return {
    ndims: 2,
    nrows: height,
    rownames: rowNames.length > 0 ? cell(rowNames, [height, 1]) : none,
    nvars: columns.size,
    varnames: cell([...columns.keys()]),
    data: cell([...columns.values()]),
    props: struct([
      ['Description', ''],
      ['VariableDescriptions', none],
      ['VariableUnits', none],
      ['DimensionNames', cell(['Row', 'Variables'])],
      ['UserData', EMPTY],
    ]),
  };
}

function categoricalProperties({ dims, items, categories = [] }: TextArray): Properties {
  const codeOf = new Map(categories.map((name, i) => [name, i + 1]));
  const codes = items.map((item) => (item === null ? 0 : (codeOf.get(item) ?? 0)));
  return {
    categoryNames: cell(categories, [categories.length, 1]),
    codes: integerElement('uint32', dims, words(codes)),
  };
}

/** uint64 words give a version, the rank, the dimensions and each string's length; UTF-16 text follows. */
function stringProperties({ dims, items }: TextArray): Properties {
  const head = [1, dims.length, ...dims, ...items.map((item) => item?.length ?? -1)];
  const text = padded(Buffer.from(items.join(''), 'utf16le'));
  const bytes = Buffer.concat([Buffer.from(BigInt64Array.from(head, BigInt).buffer), text]);
  return { any: integerElement('uint64', [1, bytes.length / 8], bytes) };
}

function propertiesOf(value: ObjectValue): Properties {
  if (value.kind === 'table') return tableProperties(value);
  if (value.kind === 'datetime') return { data: matrix(value.dims, value.data) };
  return value.kind === 'strings' ? stringProperties(value) : categoricalProperties(value);
}

function classNameOf({ kind }: ObjectValue): string {
  return kind === 'strings' ? 'string' : kind;
}

/** The number, from 1, of a name in a list that it joins if it is new. */
function numberIn(list: string[], name: string): number {
  return list.indexOf(name) + 1 || list.push(name);
}

export class ObjectStore {
  private readonly names: string[] = [];
  private readonly classes: string[] = [];
  private readonly cells: Buffer[] = [];
  private readonly objects: number[][] = [];
  /** Strings save themselves, and their property blocks have a region of their own. */
  private readonly savedBlocks: Buffer[] = [];
  private readonly plainBlocks: Buffer[] = [];

  /** Outside the subsystem, a reference has a wrapper that names its class. */
  readonly wrapped: WriteObject = (value, name) => opaqueElement(name, classNameOf(value), this.reference(value, ''));

  private readonly reference: WriteObject = (value) => {
    const triples = Object.entries(propertiesOf(value)).flatMap(([name, content]) => {
      const stored = Buffer.isBuffer(content) ? content : arrayElement(content, '', this.reference);
      return [numberIn(this.names, name), CELL_PROPERTY, this.cells.push(stored) - 1];
    });
    const block = padded(words([triples.length / 3, ...triples]));
    const blockIds = value.kind === 'strings' ? [this.savedBlocks.push(block), 0] : [0, this.plainBlocks.push(block)];
    const classId = numberIn(this.classes, classNameOf(value));
    const id = this.objects.length + 1;
    this.objects.push([classId, 0, 0, ...blockIds, id]);
    return integerElement('uint32', [6, 1], words([REFERENCE_MARK, 2, 1, 1, id, classId]));
  };

  /** The element that holds every object so far, if there is any. */
  subsystem(): Buffer | undefined {
    if (this.objects.length === 0) return undefined;
    const index = this.index();
    const defaults = cell(Array<Value>(this.classes.length + 1).fill(NO_DEFAULTS), [this.classes.length + 1, 1]);
    const cells = [
      integerElement('uint8', [index.length, 1], index),
      arrayElement(EMPTY, '', this.reference),
      ...this.cells,
      arrayElement(defaults, '', this.reference),
    ];
    const wrapper = opaqueElement('', 'FileWrapper__', matrixElement(ArrayClass.cell, [cells.length, 1], '', cells));
    const holder = matrixElement(ArrayClass.struct, [1, 1], '', [...fieldNameElements(['MCOS']), wrapper]);
    const stream = Buffer.concat([STREAM_HEADER, holder]);
    return integerElement('uint8', [1, stream.length], stream);
  }

  /** Every region opens with an empty entry. The last lists dynamic properties, of which no object has any. */
  private index(): Buffer {
    const regions = [
      words([0, 0, 0, 0, ...this.classes.flatMap((name) => [0, numberIn(this.names, name), 0, 0])]),
      Buffer.concat([Buffer.alloc(8), ...this.savedBlocks]),
      words([0, 0, 0, 0, 0, 0, ...this.objects.flat()]),
      Buffer.concat([Buffer.alloc(8), ...this.plainBlocks]),
      Buffer.alloc(8 * (this.objects.length + 1)),
    ];
    const names = padded(Buffer.from(this.names.map((name) => `${name}\0`).join('')));
    let offset = INDEX_HEADER_BYTES + names.length;
    const offsets = [offset, ...regions.map((region) => (offset += region.length))];
    return Buffer.concat([words([INDEX_VERSION, this.names.length, ...offsets, 0, 0]), names, ...regions]);
  }
}
