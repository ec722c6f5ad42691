// The coding view's connection to the extension.
import type { CodingHost } from '../../src/protocol/coding';
import { connectToHost } from '../ui/host';

export const host = connectToHost<CodingHost>();
