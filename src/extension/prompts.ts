// Quick picks and input boxes that stay open until they are answered or dismissed. A command run from a webview
// gives that webview its focus back a moment later, which would otherwise close the command's first question.
import * as vscode from 'vscode';

export function showQuickPick<T extends vscode.QuickPickItem>(
  items: readonly T[],
  options: vscode.QuickPickOptions,
): Thenable<T | undefined> {
  return vscode.window.showQuickPick(items, { ...options, ignoreFocusOut: true });
}

export async function chooseText(texts: readonly string[], title: string): Promise<string | undefined> {
  const items = texts.map((label) => ({ label }));
  return (await showQuickPick(items, { title }))?.label;
}

export function showInputBox(
  options: vscode.InputBoxOptions,
  token?: vscode.CancellationToken,
): Thenable<string | undefined> {
  return vscode.window.showInputBox({ ...options, ignoreFocusOut: true }, token);
}
