// What the column-mapping form shows of a table, and what it may ask for.
import type { Note } from '../model/session';

/** An empty name or list means that the file has no such column; undefined, that it is still to be chosen. */
export interface Choices {
  readonly rt?: string;
  readonly rtUnit?: 's' | 'ms';
  /** A column, or a MATLAB expression over whole columns. */
  readonly acc?: string;
  readonly cond?: readonly string[];
  readonly stim?: string;
  readonly participant?: string;
  readonly where?: string;
}

interface PreviewRow {
  readonly condition: string;
  readonly trials: number;
  readonly accuracy: number;
  readonly rt: number;
}

/** What the file comes to with the choices, pooled over its participants. */
export interface Preview {
  readonly participants: number;
  /** Each condition, then all trials. */
  readonly rows: readonly PreviewRow[];
  readonly notes: readonly Note[];
}

export interface Mapping {
  readonly file: string;
  readonly columns: readonly string[];
  /** The first rows as they were saved, and how many there are in all. */
  readonly sample: readonly (readonly string[])[];
  readonly height: number;
  /** What was given, saved or detected. */
  readonly chosen: Choices;
  /** The roles that more than one column could have. */
  readonly questions: readonly { readonly about: keyof Choices; readonly candidates: readonly string[] }[];
  /** There is a preview once no question or problem is left. */
  readonly problem?: string;
  readonly preview?: Preview;
}

export interface MappingHost {
  /** Tries the choices on top of what is saved or detected. Nothing is written. */
  tryChoices(choices: Choices): Promise<Mapping>;
  /** Keeps the choices in the study file, and opens the summary. */
  save(choices: Choices): Promise<void>;
}
