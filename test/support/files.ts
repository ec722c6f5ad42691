// Scratch folders, and the real data that lies beside the checkout where there is any.
import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';

export const ROOT = resolve(import.meta.dirname, '../..');

/** Other researchers' files cannot be redistributed, so tests that read them are skipped without this folder. */
export const REAL_DATA = process.env.TRIALDESK_REAL_DATA ?? resolve(ROOT, '../shared/data');
export const hasRealData = existsSync(REAL_DATA);

export function writeFiles(folder: string, files: Record<string, string | Uint8Array>) {
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
}

export const temporaryFolder = () => realpathSync(mkdtempSync(join(tmpdir(), 'trialdesk-')));

/** A folder holding these files, removed when the running test ends. */
export function scratch(files: Record<string, string | Uint8Array> = {}) {
  const folder = temporaryFolder();
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFiles(folder, files);
  return folder;
}
