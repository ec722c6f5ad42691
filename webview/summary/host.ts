// The summary's connection to the extension.
import type { SummaryHost, SummaryView } from '../../src/protocol/summary';
import { connectToHost } from '../ui/host';

let reload: (() => void) | undefined;

export const host = connectToHost<SummaryHost, SummaryView>({ reload: () => reload?.() });

export function onReload(listener: () => void): void {
  reload = listener;
}
