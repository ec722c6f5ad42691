// Waiting for a key or a click between trials.
import { Listener, type Rule, type Scene } from './scene';
import type { InputWait, WaitOutcome } from './trial';

/** Input counts from `since`, when its prompt appeared, even if the script was slow to start waiting. */
export function* waitForInput(
  scene: Scene,
  { until, keys, timeout }: InputWait,
  since: number,
  onset: number,
): Rule<WaitOutcome> {
  const listener = yield* Listener.from(scene, since);
  const deadline = timeout === 0 ? scene.now() : onset + timeout;
  const counts = (key: string): boolean => !keys?.length || keys.includes(key);
  const done = (end: number, details: Partial<WaitOutcome> = {}): WaitOutcome => {
    listener.spend();
    return { onset: Math.min(onset, end), end, timedOut: false, ...details };
  };
  const keysAreUp = (): boolean => until === 'keysUp' && !listener.state.keys.some(counts);

  if (until === 'keysUp') while (yield* listener.next(onset));
  if (keysAreUp()) return done(onset);
  for (let event; (event = yield* listener.next(deadline));) {
    if (keysAreUp()) return done(event.time);
    if (until === 'key' && event.kind === 'down' && counts(event.key)) return done(event.time, { key: event.key });
    if (until === 'click' && event.kind === 'press') {
      const { x, y } = listener.state.mouse;
      return done(event.time, { click: { button: event.button, x, y } });
    }
  }
  return done(deadline, { timedOut: true });
}
