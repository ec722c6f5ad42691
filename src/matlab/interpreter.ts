// Starts numbl with our library and a host's functions, and does one piece of work inside it.
import { randomInt } from 'node:crypto';
import { bindFunctions, declareNames, guarded, Halt } from './binding';
import { ScriptCall } from './call';
import type { Disk } from './files/disk';
import { systemClock, type Host } from './host';
import type { LibraryCall } from './library/function';
import { seedStream } from './library/random';
import { executeCode, getCurrentRuntime, type FileIOAdapter, type SystemAdapter } from './numbl';
import { teachObjects } from './objects';

/** numbl runs only text, so the text is one call of this function, which does the work. */
const ENTRY = 'trialdesk_entry';

/** Without it, MATLAB code can reach neither files nor the environment. */
export interface SystemAccess {
  readonly fileIO: FileIOAdapter;
  readonly system: SystemAdapter;
  readonly path: string[];
}

/** The same host, with no callback whose failure a script could catch. */
function guardedHost(host: Host): Host {
  const { print, printError = print, input, clock = systemClock } = host;
  return {
    ...host,
    print: (text) => guarded(() => print?.(text)),
    printError: (text) => guarded(() => printError?.(text)),
    input: input && ((prompt) => guarded(() => input(prompt))),
    clock: {
      seconds: () => guarded(() => clock.seconds()),
      date: () => guarded(() => clock.date()),
      sleep: (seconds) => guarded(() => clock.sleep(seconds)),
    },
  };
}

export function interpret(given: Host, disk: Disk, work: (call: LibraryCall) => void, access?: SystemAccess): void {
  const host = guardedHost(given);
  function enter(): void {
    const surroundings = { runtime: getCurrentRuntime(), host, disk };
    bindFunctions(surroundings);
    teachObjects(surroundings.runtime);
    seedStream(host.seed ?? randomInt(2 ** 32));
    work(new ScriptCall(surroundings, ENTRY, 0));
  }
  declareNames([ENTRY, ...Object.keys(host.functions ?? {})]);
  const options = {
    fileIO: access?.fileIO,
    system: access?.system,
    customBuiltins: { [ENTRY]: enter },
    onOutput: host.print,
    onErrorOutput: host.printError,
    onInput: host.input,
    displayResults: true,
    // The compiler may run a stretch of code twice, which would show a trial twice.
    optimization: '0' as const,
  };
  try {
    executeCode(`${ENTRY};`, options, [], ENTRY, access?.path);
  } catch (error) {
    throw error instanceof Halt ? error.failure : error;
  }
}
