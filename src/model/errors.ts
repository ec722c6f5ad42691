// Errors that are the input's fault. They are shown as one line, never with a stack trace.

/** A file, option or value that cannot be used. The message gives the place, the cause and, if any, the remedy. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
