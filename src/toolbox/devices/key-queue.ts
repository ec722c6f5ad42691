// Psychtoolbox's keyboard queue, over the key events that the stage keeps anyway.
import { InputError } from '../../model/errors';
import { EMPTY, struct, type Value } from '../../model/value';
import type { KeyEvent } from '../../trials/input';
import { keyCode } from '../../trials/key-names';
import * as declared from '../catalogue/queues';
import { ifAsked, implement, type Implementation } from '../implement';
import type { Stage } from '../stage';
import { rowVector } from '../values';
import { characterOf, KEY_CODES, keysOfCodes } from './key-codes';

interface Queue {
  /** Any key, when absent. */
  readonly keys?: readonly string[];
  /** What `KbQueueCheck` has yet to report. */
  events: KeyEvent[];
  /** What `KbEventGet` has yet to give. */
  unread: KeyEvent[];
  /** Events up to this time have been taken. Absent while the queue is stopped. */
  since?: number;
}

/** A polling loop asks for this thousands of times a second. */
const NO_TIMES = rowVector(new Float64Array(KEY_CODES));

/** Each key's time, where later events overwrite earlier ones. */
function timesOf(events: readonly KeyEvent[], kind: KeyEvent['kind']): Value {
  if (events.length === 0) return NO_TIMES;
  const times = new Float64Array(KEY_CODES);
  for (const event of events) if (event.kind === kind) times[(keyCode(event.key) ?? 0) - 1] = event.time;
  return rowVector(times);
}

function structOf(event: KeyEvent): Value {
  const isPress = event.kind === 'down';
  const CookedKey = (isPress && characterOf(event)?.codePointAt(0)) || 0;
  return struct(
    Object.entries({ Keycode: keyCode(event.key) ?? 0, Time: event.time, Pressed: Number(isPress), CookedKey }),
  );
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
    const noted = events.filter(({ key }) => keys?.includes(key) ?? true);
    queue.events.push(...noted);
    queue.unread.push(...noted);
    queue.since = time;
    return queue;
  }

  return [
    implement(
      declared.KbQueueCreate,
      ({ keyList }) => void (created = { keys: keyList && keysOfCodes(keyList), events: [], unread: [] }),
    ),
    implement(declared.KbQueueStart, () => void (upToDate().since ??= stage.now())),
    implement(declared.KbQueueStop, () => void (upToDate().since = undefined)),
    implement(declared.KbQueueFlush, (_, call) => ifAsked(call, upToDate().events.splice(0).length)),
    implement(declared.KbQueueRelease, () => void (created = undefined)),
    implement(declared.KbQueueCheck, () => {
      const events = upToDate(true).events.splice(0);
      const times = [events.toReversed(), events].flatMap((order) => [timesOf(order, 'down'), timesOf(order, 'up')]);
      return [events.some(({ kind }) => kind === 'down'), ...times];
    }),
    implement(declared.KbQueueWait, ({ untilTime }) => {
      const queue = upToDate();
      queue.since ??= stage.time;
      const timeout = Math.max(0, untilTime - stage.time);
      const { end } = stage.waitFor({ until: 'key', keys: queue.keys, likely: likelyKeys(), timeout });
      // Psychtoolbox waits by checking the queue, which empties it.
      upToDate().events = [];
      return end;
    }),
    implement(declared.KbEventFlush, (_, call) => ifAsked(call, upToDate().unread.splice(0).length)),
    implement(declared.KbEventAvail, () => upToDate(true).unread.length),
    implement(declared.KbEventGet, () => {
      const { unread } = upToDate(true);
      const event = unread.shift();
      return [event ? structOf(event) : EMPTY, unread.length];
    }),
  ];
}
