// Finds the files that ship with Trialdesk. This module sits one folder below the package root, as source and as built.
import { fileURLToPath } from 'node:url';

/** The absolute path of a file of the package, such as `dist/webview/summary.js` or `examples/stroop`. */
export function packageFile(relativePath: string): string {
  return fileURLToPath(new URL(`../${relativePath}`, import.meta.url));
}

/** The built form of the source file `<name>.worker.ts`. */
export function workerFile(name: string): string {
  return packageFile(`dist/${name}.worker.js`);
}
