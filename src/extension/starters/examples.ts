// The examples that ship with Trialdesk, and copying one as the start of a new experiment.
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { packageFile } from '../../bundle';
import { InputError } from '../../model/errors';
import { safeName } from '../../store/data-folder';
import { causeOf } from '../../store/file-errors';

export interface Example {
  readonly script: string;
  /** These three come from the script's opening comment: "Title: the task." and then a line on what it shows. */
  readonly title: string;
  readonly task: string;
  readonly detail: string;
}

/** The plainest example, and so the best one to start from. */
const FIRST = 'stroop';
/** MATLAB's `namelengthmax`. */
const LONGEST_NAME = 63;

export function listExamples(): Example[] {
  const root = packageFile('examples');
  const folders = readdirSync(root).sort((a, b) => Number(b === FIRST) - Number(a === FIRST));
  return folders.flatMap((folder) =>
    readdirSync(join(root, folder))
      .filter((name) => name.endsWith('.m'))
      .map((name) => exampleOf(join(root, folder, name))),
  );
}

function exampleOf(script: string): Example {
  const opening = /^% (.+?): (.+?)\.?\r?\n(?:% (.+))?/.exec(readFileSync(script, 'utf8'));
  const [, title = basename(script), task = '', detail = ''] = opening ?? [];
  return { script, title, task, detail };
}

/** The example's own name, with a number if the folder has that already. */
export function suggestName({ script }: Example, parent: string): string {
  const name = basename(script, '.m');
  let suggestion = name;
  for (let number = 2; existsSync(join(parent, suggestion)); number++) suggestion = `${name}${number}`;
  return suggestion;
}

/** Why an experiment in this folder cannot have this name, if it cannot. */
export function objectionTo(name: string, example: Example, parent: string): string | undefined {
  if (!/^[A-Za-z]\w*$/.test(name) || name.length > LONGEST_NAME) {
    return `Start with a letter and use up to ${LONGEST_NAME} letters, digits and underscores, as MATLAB requires.`;
  }
  if (safeName(name) !== name) return `Windows does not allow a file named ${name}.`;
  // A script hides any function of the same name.
  const code = readFileSync(example.script, 'utf8').replace(/%.*|'[^'\n]*'/g, '');
  if (code.split(/\W+/).includes(name))
    return `The script uses the word ${name} for something else. Choose another name.`;
  return existsSync(join(parent, name)) ? `There is a ${name} in ${parent} already.` : undefined;
}

/** Makes `<parent>/<name>/<name>.m` with the example's other files beside it, and returns its path. */
export function copyExample(example: Example, parent: string, name: string): string {
  const [folder, source] = [join(parent, name), readFileSync(example.script, 'utf8')];
  const script = join(folder, `${name}.m`);
  try {
    // This fails if anything of that name is there, so nothing can be overwritten.
    mkdirSync(folder);
    // Data are filed under the experiment's name, and those of two copies must not mix.
    writeFileSync(script, source.replace(/(?<=initEasy\w+\(')[^']*/, name));
    copyMedia(dirname(example.script), folder);
  } catch (error) {
    throw new InputError(`Cannot create ${folder}: ${causeOf(error)}.`);
  }
  return script;
}

/** Contents only: an installed extension's files may be read-only, and the copies should not be. */
function copyMedia(from: string, to: string): void {
  for (const name of readdirSync(from, { recursive: true, encoding: 'utf8' })) {
    if (name.endsWith('.m') || !statSync(join(from, name)).isFile()) continue;
    mkdirSync(dirname(join(to, name)), { recursive: true });
    writeFileSync(join(to, name), readFileSync(join(from, name)));
  }
}
