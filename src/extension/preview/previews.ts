// Decides which script a request for a preview means, and keeps one panel for each.
import { readdir, readFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import * as vscode from 'vscode';
import { chooseScript, mayRun, saveScripts } from '../pilot/scripts';
import { chooseText } from '../prompts';
import { PreviewPanel } from './preview-panel';
import { entryPoints } from './trial-calls';

export class Previews {
  private readonly panels = new Map<string, PreviewPanel>();

  /** With a line, the storyboard opens at the first trial that the line runs. */
  async open(given: vscode.Uri | undefined, line: number | undefined): Promise<void> {
    const file = mayRun() && (await chooseScript(given));
    if (!file) return;
    await saveScripts();
    const open = this.panels.has(file) ? file : [...this.panels].find(([, panel]) => panel.shows(file))?.[0];
    const script = open ?? (await scriptBehind(file));
    if (script) await this.panelFor(script).reveal(line === undefined ? undefined : { file, line });
  }

  dispose(): void {
    for (const panel of this.panels.values()) panel.dispose();
  }

  private panelFor(script: string): PreviewPanel {
    const panel = this.panels.get(script) ?? new PreviewPanel(script, () => this.panels.delete(script));
    this.panels.set(script, panel);
    return panel;
  }
}

/** A helper function that runs one trial is previewed through the experiment that calls it. */
async function scriptBehind(file: string): Promise<string | undefined> {
  const folder = dirname(file);
  const sources = new Map<string, string>();
  for (const name of (await readdir(folder)).filter((name) => name.endsWith('.m'))) {
    sources.set(basename(name, '.m'), await readFile(join(folder, name), 'utf8').catch(() => ''));
  }
  const names = entryPoints(basename(file, '.m'), sources).map((name) => `${name}.m`);
  const title = `Several scripts use ${basename(file)}. Choose the one to preview`;
  const name = names.length > 1 ? await chooseText(names, title) : names[0];
  return name && join(folder, name);
}
