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

/** A sound file that gives no trials. */
export interface Other {
  readonly kind: 'other';
  readonly reason: string;
  /** It may hold some all the same, so skipping it is worth a warning. */
  readonly doubtful?: boolean;
}

export type Contents =
  { readonly kind: 'session'; readonly session: Session } | { readonly kind: 'sheet'; readonly sheet: Sheet } | Other;

export interface Reader<Result = Contents | undefined> {
  /** The extensions of the files worth trying. */
  readonly extensions: readonly string[];
  /** Gives undefined for a file of another format, and throws an `InputError` for a damaged one of its own. */
  read(file: SourceFile): Result;
}

export function otherContents(reason: string): Other {
  return { kind: 'other', reason };
}

export function doubtfulContents(reason: string): Other {
  return { kind: 'other', reason, doubtful: true };
}
