// Lists the columns that could have each role: by the tool's conventions, then by name, then by their values.
import { numbersOf } from '../../formats/sheet/numbers';
import { findNamed, keyOf, type Sheet, type SheetColumn } from '../../formats/sheet/sheet';
import { meaningOf, type NamedRole } from '../../formats/sheet/vocabulary';
import { rowsOf, textAt } from '../../model/table';
import { labelsOf } from './labels';
import { accuracyOf, isMostlyStray } from './measures';
import type { Convention } from './conventions';

type Test = (column: SheetColumn) => boolean;

function isNumeric(column: SheetColumn): boolean {
  return !isMostlyStray(numbersOf(column));
}

function distinctTimes(column: SheetColumn): number {
  return new Set(numbersOf(column).values.filter((time) => time > 0)).size;
}

/** Columns that hold the same cells are one candidate. */
function withoutCopies(columns: readonly SheetColumn[], height: number): SheetColumn[] {
  const same = (a: SheetColumn, b: SheetColumn): boolean =>
    rowsOf({ height }).every((row) => textAt(a.texts(), row) === textAt(b.texts(), row));
  return columns.filter((column, i) => !columns.slice(0, i).some((earlier) => same(earlier, column)));
}

/** A key pressed once or twice to leave the instructions is no rival to a column with a time for every trial. */
function withoutOneOffs(columns: readonly SheetColumn[]): readonly SheetColumn[] {
  if (columns.length < 2) return columns;
  const counts = columns.map(distinctTimes);
  const most = Math.max(...counts);
  return columns.filter((_, i) => (counts[i] ?? 0) > 2 || (counts[i] ?? 0) * 3 > most);
}

export class Candidates {
  private readonly columns: readonly SheetColumn[];

  constructor(
    private readonly sheet: Sheet,
    private readonly convention: Convention,
  ) {
    this.columns = sheet.columns.filter(({ name }) => !convention.decoys?.test(name));
  }

  /** The columns that pass the test and have the surest names: the tool's own, then the usual ones. */
  named(role: NamedRole, test: Test = () => true): SheetColumn[] {
    const own = this.convention.roles[role] ?? [];
    const doubtOf = ({ name }: SheetColumn): number => {
      const [index, meaning] = [own.findIndex((pattern) => pattern.test(name)), meaningOf(name)];
      return index >= 0 ? index : meaning.role === role ? own.length + meaning.doubt : Infinity;
    };
    const passed = this.where((column) => doubtOf(column) < Infinity && test(column));
    if (passed.length < 2) return passed;
    const least = Math.min(...passed.map(doubtOf));
    return withoutCopies(
      passed.filter((column) => doubtOf(column) === least),
      this.sheet.height,
    );
  }

  rt(): readonly SheetColumn[] {
    const named = this.named('rt', isNumeric);
    const hinted = this.hinted('rt', named).filter(isNumeric);
    const [first] = named;
    if (!first) return withoutOneOffs(withoutCopies(hinted, this.sheet.height));
    // Negative times beside a second column suggest that one is raw and the other cleaned.
    const suspect = hinted.length > 0 && !this.convention.tool && numbersOf(first).values.some((time) => time < 0);
    const rivals = withoutOneOffs(suspect ? [...named, ...hinted] : named);
    // OpenSesame's `response_time` is that of whichever item responded last.
    const general =
      this.convention.tool === 'OpenSesame' && rivals.length === 1 ? this.copyOf(first, /^response_time$/i) : undefined;
    return general ? [general] : rivals;
  }

  /** Accuracy belongs with the response object that gave the reaction time. */
  acc(rt: SheetColumn | undefined): readonly SheetColumn[] {
    const isAccuracy: Test = (column) => !isMostlyStray(accuracyOf(column));
    const own = this.sibling(rt, 'acc');
    const expected = this.sibling(rt, 'expected');
    // With no correct response to compare with, E-Prime still logs a meaningless ACC.
    const unscored = own && expected && labelsOf(expected, true).levels.length === 0;
    if (own && !unscored && isAccuracy(own)) return [own];
    const partner =
      rt &&
      /^response_time_/i.test(rt.name) &&
      findNamed(this.sheet.columns, rt.name.replace(/^response_time/i, 'correct'));
    if (partner && isAccuracy(partner)) return [partner];
    const named = this.named('acc', isAccuracy);
    if (named.length > 0) return named;
    const ofOtherObject: Test = ({ name }) =>
      rt !== undefined && this.convention.siblings !== undefined && name.includes('.');
    return withoutCopies(
      this.hinted('acc', []).filter((column) => !ofOtherObject(column) && isAccuracy(column)),
      this.sheet.height,
    );
  }

  cond(): readonly SheetColumn[] {
    const named = this.named('cond', (column) => this.hasLabels(column));
    // The toolbox writes a condition's number as `cond` and its name as `cond_str`.
    return named.some(({ name }) => name === 'cond_str') ? named.filter(({ name }) => name !== 'cond') : named;
  }

  participant(): readonly SheetColumn[] {
    const numbersRows: Test = (column) =>
      keyOf(column.name) === 'id' && this.sheet.height > 2 && column.texts().levels.length === this.sheet.height;
    return this.named('participant', (column) => this.hasLabels(column) && !numbersRows(column));
  }

  /** Columns whose name suggests the role, other than those given. */
  hinted(role: 'rt' | 'acc', except: readonly SheetColumn[]): SheetColumn[] {
    return this.where((column) => !except.includes(column) && meaningOf(column.name).hints[role]);
  }

  sibling(rt: SheetColumn | undefined, which: 'acc' | 'response' | 'expected'): SheetColumn | undefined {
    const ending = this.convention.siblings?.[which];
    const name = ending && rt?.name.replace(/\.rt(?=$|\[)/i, ending);
    return name && name !== rt?.name ? findNamed(this.sheet.columns, name) : undefined;
  }

  hasLabels(column: SheetColumn): boolean {
    return labelsOf(column, this.convention.python).levels.length > 0;
  }

  private copyOf(column: SheetColumn, name: RegExp): SheetColumn | undefined {
    return this.where((other) => name.test(other.name)).find(
      (other) => withoutCopies([column, other], this.sheet.height).length === 1,
    );
  }

  private where(test: Test): SheetColumn[] {
    return this.columns.filter(test);
  }
}
