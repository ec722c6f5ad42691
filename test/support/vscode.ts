// Real VS Code with the packaged extension installed, closed when the running test ends.
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { Workbench } from '../../scripts/editor/workbench.mjs';
import { ROOT } from './files';

/** Opens the folder, trusted unless the options say otherwise. A failing test leaves a screenshot in out/failures/. */
export async function openVSCode(folder: string, options: { trusted?: boolean; settings?: object } = {}) {
  const vscode = await Workbench.open(folder, options);
  onTestFinished(async ({ task }) => {
    try {
      if (task.result?.state === 'fail') {
        await vscode.screenshot(join(ROOT, 'out/failures', `${task.name.replace(/\W+/g, '-').slice(0, 80)}.png`));
      }
    } finally {
      await vscode.close();
    }
    expect(vscode.webviewErrors).toEqual([]);
  });
  return vscode;
}
