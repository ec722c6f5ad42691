// Parses MATLAB text without running it.
import { messageOf } from '../../model/errors';
import { ScriptError } from '../errors';
import { parseMFile, type Stmt } from '../numbl';

export function parse(source: string, file: string): Stmt[] {
  try {
    return parseMFile(source, file).body;
  } catch (error) {
    throw new ScriptError(messageOf(error), { file, line: (error as { line?: number }).line ?? 1 });
  }
}
