// What the extension's features share.
import type * as vscode from 'vscode';

export interface Services {
  readonly context: vscode.ExtensionContext;
}

export function createServices(context: vscode.ExtensionContext): Services {
  return { context };
}
