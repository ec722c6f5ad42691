// Errors of MATLAB code, as the rest of the program sees them.
import { InputError } from '../model/errors';
import type { Position } from './host';

/** An error with a MATLAB identifier, for scripts that test `err.identifier`. */
export class MatlabError extends InputError {
  constructor(
    readonly identifier: string,
    message: string,
  ) {
    super(message);
  }
}

/** A script stopped. The message reads `file:line: reason`. */
export class ScriptError extends InputError implements Position {
  override readonly name = 'ScriptError';
  readonly file: string;
  readonly line: number;

  /** @param callers The lines that led there, innermost first. */
  constructor(
    readonly reason: string,
    { file, line }: Position,
    readonly callers: readonly Position[] = [],
  ) {
    super(`${file}:${line}: ${reason}`);
    this.file = file;
    this.line = line;
  }
}
