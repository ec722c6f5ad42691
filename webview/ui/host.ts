// The page's end of the connection to the extension.
import { messageOf } from '../../src/model/errors';
import { connect, type CommonHost, type Remote } from '../../src/protocol/rpc';

let connection: Remote<CommonHost> | undefined;

/** Call once, as the page loads. `view` holds the functions that the extension may call. */
export function connectToHost<Host extends object, View extends object = object>(
  view?: View,
): Remote<Host> & Remote<CommonHost> {
  const vscode = acquireVsCodeApi();
  const host = connect<CommonHost>(view ?? {}, {
    post: (message) => vscode.postMessage(message),
    listen: (receive) => addEventListener('message', (event) => receive(event.data)),
  });
  addEventListener('unhandledrejection', (event) => void host.showError.asEvent(messageOf(event.reason)));
  void host.ready();
  connection = host;
  return host as Remote<Host> & Remote<CommonHost>;
}

/** The connection, for shared components that copy and save. */
export function commonHost(): Remote<CommonHost> {
  if (!connection) throw new Error('The page has not connected to the extension.');
  return connection;
}
