// Undoes E-DataAid's flattening, which repeats a block's values on the row of each of its trials.
import { rowsOf, textAt } from '../../model/table';
import { meansMissing } from '../sheet/numbers';
import {
  columnOfCells,
  findNamed,
  pickSheetRows,
  withColumnsAdded,
  type Sheet,
  type SheetColumn,
} from '../sheet/sheet';

const LEVELS = ['Block', 'Trial', 'SubTrial', 'LogLevel5', 'LogLevel6', 'LogLevel7', 'LogLevel8', 'LogLevel9'];

export function isEprimeExport({ columns }: Sheet): boolean {
  const has = (name: string): boolean => columns.some((column) => column.name.toLowerCase() === name);
  return has('experimentname') && has('subject') && has('session');
}

export function withEprimeLevels(flat: Sheet): Sheet {
  const named = (names: readonly string[]): SheetColumn[] =>
    names.flatMap((name) => findNamed(flat.columns, name) ?? []);
  const counters = named(LEVELS);
  const valueAt = (column: SheetColumn | undefined, row: number): string | undefined => {
    const text = textAt(column?.texts(), row);
    return text === undefined || meansMissing(text) ? undefined : text;
  };

  /** Adds `Procedure` for `Procedure[Block]` and `Procedure[Trial]`: the innermost value down to the given depth. */
  function withBareNames(depth: number): Sheet {
    const inward = counters
      .slice(0, depth)
      .map(({ name }) => name)
      .reverse();
    const bare = new Set(flat.columns.flatMap(({ name }) => /^(.+)\[\w+\]$/.exec(name)?.[1] ?? []));
    const added = [...bare]
      .filter((name) => !findNamed(flat.columns, name))
      .map((name) =>
        columnOfCells(name, () => {
          const sources = named(inward.map((level) => `${name}[${level}]`));
          return rowsOf(flat).map((row) => sources.map((source) => valueAt(source, row)).find(Boolean));
        }),
      );
    return { ...withColumnsAdded(flat, added), format: 'E-DataAid export' };
  }

  /** The first row of each frame at this depth, provided the column never varies within such a frame. */
  function framesAt(depth: number, column: SheetColumn | undefined): number[] | undefined {
    const keys = [...named(['Subject', 'Session']), ...counters.slice(0, depth)];
    const keyAt = (row: number): string => keys.map((key) => valueAt(key, row)).join('\t');
    const rows = rowsOf(flat);
    const continues = rows.map((row) => row > 0 && keyAt(row) === keyAt(row - 1));
    const varies = rows.some((row) => continues[row] && valueAt(column, row) !== valueAt(column, row - 1));
    return varies ? undefined : rows.filter((row) => !continues[row]);
  }

  const full = withBareNames(counters.length);
  function atLevelOf(name: string): Sheet {
    const column = findNamed(full.columns, name);
    const recorded = (row: number): boolean => valueAt(column, row) !== undefined;
    // A level's columns follow its counter, unless the user has rearranged them, which `framesAt` would notice.
    const position = full.columns.findIndex((other) => other === column);
    const depth = counters.filter((counter) => full.columns.indexOf(counter) < position).length;
    const frames = depth > 0 && depth < counters.length ? framesAt(depth, column) : undefined;
    return pickSheetRows(frames ? withBareNames(depth) : full, (frames ?? rowsOf(flat)).filter(recorded));
  }
  return { ...full, atLevelOf };
}
