// Finds calls in a script's text. It does not parse, so it is instant and works while a line is half typed.

/** A quote straight after a value transposes it; any other opens text. */
const NOT_CODE = /(?<![\w)\]}.'])'(?:[^']|'')*'?|"[^"]*"?|%.*|\.\.\..*/g;
const TRIAL_CALL = /(?<![\w.])(easyKeys|easyType|easyScale|multiChoice)\s*\(/;
const SET_UP = /(?<![\w.])(initEasy(Keys|Type|Scale)|easyLaunch)\b/;

/** Each line with its comments and quoted text left out. Those that declare a function are left empty. */
function codeLines(source: string): string[] {
  let commentDepth = 0;
  return source.split(/\r\n?|\n/).map((line) => {
    if (line.trim() === '%{') commentDepth++;
    else if (line.trim() === '%}' && commentDepth > 0) commentDepth--;
    return commentDepth > 0 || /^\s*function\b/.test(line) ? '' : line.replace(NOT_CODE, ' ');
  });
}

/** The lines that run a trial, counted from 1. */
export function trialLines(source: string): number[] {
  return codeLines(source).flatMap((code, i) => (TRIAL_CALL.test(code) ? [i + 1] : []));
}

/**
 * The files to run in order to reach one. That is the file itself if it sets up a session or nothing calls it, and
 * otherwise whatever calls it. `sources` has the text of each file in the folder, by its name without `.m`.
 */
export function entryPoints(name: string, sources: ReadonlyMap<string, string>): string[] {
  const code = new Map([...sources].map(([file, source]) => [file, codeLines(source).join('\n')]));
  const callersOf = (callee: string): string[] =>
    [...code].filter(([, text]) => text.split(/[^\w.]+/).includes(callee)).map(([file]) => file);
  const reached = new Set([name]);
  const entries: string[] = [];
  for (const file of reached) {
    const callers = SET_UP.test(code.get(file) ?? '') ? [] : callersOf(file);
    if (callers.length === 0) entries.push(file);
    for (const caller of callers) reached.add(caller);
  }
  return entries.length > 0 ? entries : [name];
}
