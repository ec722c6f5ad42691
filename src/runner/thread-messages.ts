// What passes between a script's thread and the thread that started it.
import type { MessagePort } from 'node:worker_threads';
import type { Position } from '../matlab/host';
import type { ToStage } from '../protocol/stage';
import type { Question } from './arguments';
import type { RunEvent, RunFailure } from './job';

export interface ScriptThreadData {
  /** Answers arrive here, because the script's thread is blocked and has no events. */
  readonly answers: MessagePort;
  readonly counters: Int32Array;
  readonly canCode: boolean;
}

/** Places in `counters`: how many answers are waiting, and how many of the script's messages are yet to be read. */
export const ANSWERS = 0;
export const UNREAD = 1;

export type FromScript =
  | { readonly kind: 'event'; readonly event: RunEvent }
  | { readonly kind: 'stage'; readonly message: ToStage; readonly position?: Position }
  | { readonly kind: 'question'; readonly question: Question }
  | { readonly kind: 'done'; readonly failure?: RunFailure };
