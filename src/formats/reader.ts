// What every file format gives: a session that is ready to score, or a sheet whose columns still need their roles.
import type { Session } from '../model/session';
import type { Sheet } from './sheet/sheet';

export interface SourceFile {
  /** The file's name, without folder or extension. */
  readonly name: string;
  /** In lower case, with its dot. */
  readonly extension: string;
  readonly bytes: Uint8Array;
}

export type Contents =
  | { readonly kind: 'session'; readonly session: Session }
  | { readonly kind: 'sheet'; readonly sheet: Sheet }
  /** A sound file that holds no trials. `doubtful` marks one that could not be looked into. */
  | { readonly kind: 'other'; readonly reason: string; readonly doubtful?: boolean };

export interface Reader<Result = Contents | undefined> {
  /** The extensions of the files worth trying. */
  readonly extensions: readonly string[];
  /** Gives undefined for a file of another format, and throws an `InputError` for a damaged one of its own. */
  read(file: SourceFile): Result;
}

export function otherContents(reason: string): Contents {
  return { kind: 'other', reason };
}
