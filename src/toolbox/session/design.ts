// Numbers a session's stimuli and conditions, adding new ones to its maps as they come.
import { withEntry } from '../../model/datastruct-edits';
import { InputError } from '../../model/errors';
import { cellAt, rowNamed } from '../../model/growing-table';
import { UNNAMED } from '../../model/session';
import { cell, field, numbersOf, type Struct, type Table, type Value } from '../../model/value';
import { count } from '../../model/words';
import { maps } from '../catalogue/experiment-types';
import { map } from '../parameter-types';
import { entriesIn, namedByDescriptor } from './maps';

export interface Level {
  readonly name: string;
  readonly value: number;
}

const NO_CONDITION: Level = { name: UNNAMED, value: -1 };

function nextValue(table: Table): number {
  return entriesIn(table).reduce((most, { value }) => (value > most ? value : most), 0) + 1;
}

/**
 * The maps belong to the session and not to one copy of its datastruct, so that an id means one thing throughout the
 * journal even when the script drops a datastruct.
 */
export class Design {
  private stimmap: Table;
  private readonly condmaps: Table[];
  private nextStimId: number;
  /** Any other map in a datastruct was put there by the script. */
  private readonly handedOut = new WeakSet<Table>();

  constructor(stimmap: Table, condmaps: readonly Table[]) {
    this.stimmap = namedByDescriptor(stimmap);
    this.condmaps = condmaps.map(namedByDescriptor);
    this.nextStimId = nextValue(stimmap);
  }

  /** The fields `stimmap` and `condmap` as they now stand. */
  fields(): { stimmap: Table; condmap: Value } {
    for (const table of [this.stimmap, ...this.condmaps]) this.handedOut.add(table);
    const [only, ...more] = this.condmaps;
    return { stimmap: this.stimmap, condmap: only && more.length === 0 ? only : cell([...this.condmaps]) };
  }

  adoptEdits(datastruct: Struct): void {
    const stimmap = map.read(field(datastruct, 'stimmap') ?? NaN);
    if (stimmap && !this.handedOut.has(stimmap)) {
      this.stimmap = namedByDescriptor(stimmap);
      this.nextStimId = Math.max(this.nextStimId, nextValue(stimmap));
    }
    maps.read(field(datastruct, 'condmap') ?? NaN)?.forEach((condmap, factor) => {
      if (factor < this.condmaps.length && !this.handedOut.has(condmap)) {
        this.condmaps[factor] = namedByDescriptor(condmap);
      }
    });
  }

  stimId(stim: string): number {
    const row = rowNamed(this.stimmap, stim);
    if (row !== undefined) return numbersOf(cellAt(this.stimmap, 'values', row))[0] ?? NaN;
    this.stimmap = withEntry(this.stimmap, stim, this.nextStimId);
    return this.nextStimId++;
  }

  /** The trial's level of each factor. */
  levels(cond: readonly number[] | readonly string[] = [NaN]): Level[] {
    const [first] = cond;
    let given: readonly (number | string)[] = cond;
    if (cond.length === 1 && this.condmaps.length > 1) {
      if (typeof first === 'string') given = this.split(first, 0, true) ?? this.split(first, 0, false) ?? cond;
      else if (!(Number(first) > 0)) given = this.condmaps.map(() => NaN);
    }
    if (given.length !== this.condmaps.length) {
      throw new InputError(
        `cond must give one condition for each of the session's ${count(this.condmaps.length, 'condmap')}, not ${given.length}`,
      );
    }
    return this.condmaps.map((condmap, factor) => this.level(condmap, factor, given[factor] ?? NaN));
  }

  /** The names of each factor's levels. */
  levelNames(): string[][] {
    return this.condmaps.map((condmap) => entriesIn(condmap).map(({ name }) => name));
  }

  private level(condmap: Table, factor: number, given: number | string): Level {
    const isNone = typeof given === 'number' ? !(given > 0) : given === '' || given === NO_CONDITION.name;
    if (isNone && this.condmaps.length > 1) return NO_CONDITION;
    const wanted = isNone ? NO_CONDITION.value : given;
    const known = entriesIn(condmap).find(({ name, value }) => wanted === name || wanted === value);
    if (known) return known;
    const value = typeof wanted === 'number' ? wanted : nextValue(condmap);
    const level = isNone ? NO_CONDITION : { name: String(given), value };
    this.condmaps[factor] = withEntry(condmap, level.name, level.value);
    return level;
  }

  /** Splits `high_load_left` into a name for each factor. A known name may itself hold underscores; a new one not. */
  private split(joined: string, factor: number, onlyKnown: boolean): string[] | undefined {
    const known = entriesIn(this.condmaps[factor]).map(({ name }) => name);
    for (const name of onlyKnown ? known : [...known, joined.split('_')[0] ?? '']) {
      if (factor === this.condmaps.length - 1) {
        if (name === joined) return [name];
      } else if (joined.startsWith(`${name}_`)) {
        const rest = this.split(joined.slice(name.length + 1), factor + 1, onlyKnown);
        if (rest) return [name, ...rest];
      }
    }
    return undefined;
  }
}
