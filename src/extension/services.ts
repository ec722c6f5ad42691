// What the extension's features share.
import * as vscode from 'vscode';
import { showError } from './feedback';

export interface Services {
  readonly context: vscode.ExtensionContext;
  /** Registers `trialdesk.<name>`. What the handler throws is shown as one line. */
  command<Args extends unknown[]>(name: string, handler: (...args: Args) => unknown): void;
  /** Disposes of something, such as a `JobThread`, when the extension stops. */
  own<T extends { dispose(): unknown }>(disposable: T): T;
}

export function createServices(context: vscode.ExtensionContext): Services {
  const own: Services['own'] = (disposable) => {
    context.subscriptions.push(disposable);
    return disposable;
  };
  const command: Services['command'] = (name, handler) => {
    const run = async (...args: Parameters<typeof handler>): Promise<void> => {
      try {
        await handler(...args);
      } catch (error) {
        showError(error);
      }
    };
    own(vscode.commands.registerCommand(`trialdesk.${name}`, run));
  };
  return { context, command, own };
}
