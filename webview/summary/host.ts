// The summary's connection to the extension.
import { createContext } from 'preact';
import type { SummaryHost, SummaryView } from '../../src/protocol/summary';
import { connectToHost } from '../ui/host';

let reload: SummaryView['reload'] | undefined;

export const host = connectToHost<SummaryHost, SummaryView>({ reload: (hasOthers) => reload?.(hasOthers) });

/** The session on show, by its place in the host's list. */
export const ShownSession = createContext(0);

export function onReload(listener: SummaryView['reload']): void {
  reload = listener;
}
