// Psychtoolbox's keyboard queue, over the key events that the stage keeps anyway.
import { InputError } from '../../model/errors';
import type { Value } from '../../model/value';
import type { KeyEvent } from '../../trials/input';
import { keyCode } from '../../trials/key-names';
import * as declared from '../catalogue/input';
import { implement, type Implementation } from '../implement';
import type { Stage } from '../stage';
import { rowVector } from '../values';
import { KEY_CODES, keysOfCodes } from './key-codes';

interface Queue {
  /** Any key, when absent. */
  readonly keys?: readonly string[];
  events: KeyEvent[];
  /** Events up to this time have been taken. Absent while the queue is stopped. */
  since?: number;
}

/** Each key's time, where later events overwrite earlier ones. */
function timesOf(events: readonly KeyEvent[], kind: KeyEvent['kind']): Value {
  const times = new Float64Array(KEY_CODES);
  for (const event of events) if (event.kind === kind) times[(keyCode(event.key) ?? 0) - 1] = event.time;
  return rowVector(times);
}

export function queueFunctions(stage: Stage, likelyKeys: () => readonly string[]): Implementation[] {
  let created: Queue | undefined;

  function upToDate(isWaiting = false): Queue {
    const queue = created;
    if (!queue) throw new InputError('there is no queue: call KbQueueCreate first');
    if (queue.since === undefined) return queue;
    const { keys } = queue;
    const likely = keys && keys.length < KEY_CODES / 4 ? keys.filter((key) => key !== 'ESCAPE') : likelyKeys();
    const { time, events } = stage.keyEvents(queue.since, isWaiting ? likely : undefined);
    queue.events.push(...events.filter(({ key }) => keys?.includes(key) ?? true));
    queue.since = time;
    return queue;
  }

  return [
    implement(
      declared.KbQueueCreate,
      ({ keyList }) => void (created = { keys: keyList && keysOfCodes(keyList), events: [] }),
    ),
    implement(declared.KbQueueStart, () => void (upToDate().since ??= stage.now())),
    implement(declared.KbQueueStop, () => void (upToDate().since = undefined)),
    implement(declared.KbQueueFlush, () => void (upToDate().events = [])),
    implement(declared.KbQueueRelease, () => void (created = undefined)),
    implement(declared.KbQueueCheck, () => {
      const events = upToDate(true).events.splice(0);
      const times = [events.toReversed(), events].flatMap((order) => [timesOf(order, 'down'), timesOf(order, 'up')]);
      return [events.some(({ kind }) => kind === 'down'), ...times];
    }),
  ];
}
