// Typed calls between the extension and a webview. Each end offers functions, and calls the other's as promises.
import { createBirpc, type BirpcReturn } from 'birpc';
import { fromWire, toWire } from './rpc-wire';

/** The other end's functions. A call settles with the result, the error, or the end of the connection. */
export type Remote<Functions extends object> = BirpcReturn<Functions, object>;

/** What the extension offers to every view. */
export interface CommonHost {
  /** The page has loaded and is listening. */
  ready(): void;
  copy(text: string): Promise<void>;
  /** Asks where to save the chart. `name` is a suggestion, without an extension. */
  saveSvg(name: string, svg: string): Promise<void>;
  /** Shows a failure that the page has no place for. */
  showError(message: string): void;
}

interface Channel {
  post(message: unknown): unknown;
  listen(receive: (message: unknown) => void): void;
}

export function connect<Theirs extends object>(ours: object, channel: Channel): Remote<Theirs> {
  return createBirpc<Theirs, object>(ours, {
    post: (message) => channel.post(message),
    on: (receive) => channel.listen(receive),
    serialize: toWire,
    deserialize: fromWire,
    bind: 'functions',
    // A call may wait for a person, such as for a key press or a dialog.
    timeout: -1,
  });
}
