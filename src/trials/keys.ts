// A key trial: the first valid key pressed on its own, once any keys held over from before have been let go.
import { isModifier } from './key-names';
import { Listener, waitUntil, type Rule, type Scene } from './scene';
import type { KeyOutcome, KeyTrial } from './trial';

type Response = KeyOutcome['response'];

/** Presses this close together are simultaneous. The extra nanosecond absorbs rounding at exactly 10 ms. */
const SIMULTANEOUS = 0.010_000_001;

export function* keyTrial(scene: Scene, trial: KeyTrial, onset: number): Rule<KeyOutcome> {
  const listener = yield* Listener.from(scene, onset);
  const judge = new Judge(scene, listener, trial.keys);
  const { duration, endsOnResponse, next } = trial;
  const deadline = duration === 0 ? Math.max(onset, scene.now()) : onset + duration;
  const frame = 1 / scene.display().refreshHz;

  // The next picture is handed over early, so that it is ready for the frame nearest the deadline.
  const handOver = next ? deadline - 2 * frame : deadline;
  let response = duration === 0 ? judge.heldKey(deadline) : yield* judge.firstResponse(handOver);
  const endedAt = (): number | undefined => (endsOnResponse ? response?.time : undefined);
  let promptEnd = endedAt() ?? deadline;
  let end = promptEnd;
  if (next) {
    const earliest = promptEnd - frame / 2;
    const due = endedAt() === undefined ? earliest : undefined;
    promptEnd = yield { kind: 'show', picture: next.picture, earliest, due };
    response ??= yield* judge.firstResponse(deadline + next.listen);
    end = Math.max(promptEnd, endedAt() ?? deadline + next.listen);
  }
  if (endedAt() === undefined) while (yield* listener.next(end));
  listener.spend();
  return { onset, end, promptEnd, response, keystrokes: listener.keystrokesUntil(end + SIMULTANEOUS) };
}

class Judge {
  private allWereUp = false;

  constructor(
    private readonly scene: Scene,
    private readonly listener: Listener,
    private readonly validKeys: readonly string[],
  ) {}

  heldKey(time: number): Response {
    const [key, another] = this.scene.input.state.keys.filter(this.matters);
    return key !== undefined && another === undefined && this.validKeys.includes(key) ? { key, time } : undefined;
  }

  *firstResponse(deadline: number): Rule<Response> {
    for (;;) {
      this.allWereUp ||= !this.listener.state.keys.some(this.matters);
      const event = yield* this.listener.next(deadline);
      if (!event) return undefined;
      if (!this.allWereUp || event.kind !== 'down' || !this.validKeys.includes(event.key)) continue;
      yield* waitUntil(this.scene, event.time + SIMULTANEOUS + this.scene.inputDelay);
      if (this.wasAlone(event.key, event.time)) return { key: event.key, time: event.time };
    }
  }

  private wasAlone(key: string, time: number): boolean {
    return !this.scene.input
      .since(time - SIMULTANEOUS)
      .some(
        (other) =>
          other.kind === 'down' && other.key !== key && this.matters(other.key) && other.time <= time + SIMULTANEOUS,
      );
  }

  /** Shift is how `$` and `H` are typed, so a modifier is in the way only when it is itself a response. */
  private readonly matters = (key: string): boolean => !isModifier(key) || this.validKeys.includes(key);
}
