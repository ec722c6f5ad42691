// The form of the functions that we add to numbl's library.
import type { Value } from '../../model/value';
import type { Disk } from '../files/disk';
import type { Call, Host, Outputs } from '../host';
import type { Runtime } from '../numbl';

export interface LibraryCall extends Call {
  readonly name: string;
  readonly host: Host;
  readonly disk: Disk;
  readonly runtime: Runtime;
  /** Calls numbl's own function of a name, even where ours replaces it. */
  builtin(name: string, args: readonly Value[], nargout?: number): Value[];
  /** The first output of any function. */
  apply(callee: Value, ...args: Value[]): Value;
}

export type LibraryFunction = (args: readonly Value[], call: LibraryCall) => Outputs;
export type Library = Readonly<Record<string, LibraryFunction>>;
