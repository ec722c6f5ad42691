// Real VS Code with the packaged extension installed. A window takes far longer to start than a test takes to run,
// so tests borrow one, which is emptied for each and never lent again after a failure.
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { test as base, expect } from 'vitest';
import { Workbench } from '../../scripts/editor/workbench.mjs';
import { ROOT, temporaryFolder, writeFiles } from './files';

type Kind = 'trusted' | 'untrusted' | 'no folder';

const windows = new Map<Kind, Workbench>();

async function borrow(kind: Kind, files: Record<string, string | Uint8Array>) {
  const used = windows.get(kind);
  const folder = used?.folder ?? (kind === 'no folder' ? undefined : temporaryFolder());
  if (folder) {
    for (const name of readdirSync(folder)) rmSync(join(folder, name), { recursive: true });
    writeFiles(folder, files);
  }
  await used?.runCommand('Refresh Explorer');
  const vscode = used ?? (await Workbench.open(folder, { trusted: kind !== 'untrusted' }));
  windows.set(kind, vscode);
  return vscode;
}

async function close(kind: Kind) {
  const vscode = windows.get(kind)!;
  windows.delete(kind);
  await vscode.close();
  if (vscode.folder) rmSync(vscode.folder, { recursive: true, force: true });
}

async function giveBack(kind: Kind, failedTest: string | undefined) {
  const vscode = windows.get(kind);
  if (!vscode) return;
  if (!failedTest && kind !== 'no folder') await vscode.tidyUp();
  else {
    if (failedTest) {
      console.error(`The window showed:\n${await vscode.page.locator('body').innerText()}`);
      await vscode.screenshot(join(ROOT, 'out/failures', `${failedTest.replace(/\W+/g, '-').slice(0, 80)}.png`));
    }
    await close(kind);
  }
  expect(vscode.webviewErrors.splice(0)).toEqual([]);
}

/** `openVSCode` gives a window whose folder holds just these files. A failing test leaves a picture in out/failures/. */
export const test = base.extend({
  closeWindows: [
    // eslint-disable-next-line no-empty-pattern -- vitest reads a fixture's needs from this pattern
    async ({}, use) => {
      await use(undefined);
      await Promise.all([...windows.keys()].map(close));
    },
    { scope: 'worker', auto: true },
  ],
  async openVSCode({ task }, use) {
    let borrowed: Kind | undefined;
    await use((kind: Kind, files = {}) => borrow((borrowed = kind), files));
    if (borrowed) await giveBack(borrowed, task.result?.state === 'fail' ? task.name : undefined);
  },
});
