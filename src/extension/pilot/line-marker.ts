// Marks the running line in the editor, a few times a second at most.
import * as vscode from 'vscode';
import type { ScriptLine } from '../../protocol/pilot';

/** The editor is painted on the same frames as the stage, so the mark must not chase every call. */
const INTERVAL_MS = 150;

export class LineMarker {
  private readonly decoration = vscode.window.createTextEditorDecorationType({
    isWholeLine: true,
    backgroundColor: new vscode.ThemeColor('editor.stackFrameHighlightBackground'),
  });
  private latest: ScriptLine | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly onMoved: (line: ScriptLine) => void) {}

  move(line: ScriptLine): void {
    if (line.line === this.latest?.line && line.file === this.latest.file) return;
    this.latest = line;
    this.timer ??= setTimeout(() => this.draw(), INTERVAL_MS);
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.decoration.dispose();
  }

  private draw(): void {
    this.timer = undefined;
    if (!this.latest) return;
    const path = vscode.Uri.file(this.latest.file).fsPath;
    const range = new vscode.Range(this.latest.line - 1, 0, this.latest.line - 1, 0);
    for (const editor of vscode.window.visibleTextEditors) {
      editor.setDecorations(this.decoration, editor.document.uri.fsPath === path ? [range] : []);
    }
    this.onMoved(this.latest);
  }
}
