// The screens of a preview in order. A picture that is shown again, or a stream of brief ones, counts as one screen.
import type { ScriptLine } from '../../protocol/pilot';
import type { Screen } from '../../protocol/preview';
import { sameLine, type Send } from './messages';

/** Up to two frames at 60 Hz. */
const BRIEF = 0.04;
/** Fewer brief screens than this are a sequence to be seen in full, such as a prime between its masks. */
const FRAMES_OF_ANIMATION = 8;

export class Reel {
  private readonly screens: Screen[] = [];
  /** Whether the last screen is still up. */
  private isOpen = false;
  private lastFlip = 0;
  /** How many screens in a row, the last included, came from one line in quick succession. */
  private streak = 0;

  constructor(private readonly send: Send) {}

  get length(): number {
    return this.screens.length;
  }

  get current(): Screen | undefined {
    return this.isOpen ? this.screens.at(-1) : undefined;
  }

  /** `stillOf` is not called for the later frames of an animation, which would fill the memory. */
  show(time: number, line: ScriptLine | undefined, stillOf: () => number): void {
    const { current } = this;
    const follows = current && !current.trial && time - this.lastFlip < BRIEF && sameLine(current.line, line);
    this.lastFlip = time;
    if (follows && current.frames) {
      this.screens[this.length - 1] = { ...current, frames: current.frames + 1 };
      return;
    }
    const still = stillOf();
    if (current?.still === still && !current.trial && !current.pace && !current.frames) return;
    const streak = follows ? this.streak + 1 : 1;
    this.start({ still, onset: time, line });
    this.streak = streak;
    if (streak === FRAMES_OF_ANIMATION) this.animate();
  }

  start(screen: Omit<Screen, 'duration'>): void {
    this.close(screen.onset);
    [this.isOpen, this.streak] = [true, 1];
    this.screens.push({ ...screen, duration: 0 });
    this.amend({});
  }

  close(time: number): void {
    if (this.current) this.amend({ duration: Math.max(0, time - this.current.onset) });
    this.isOpen = false;
  }

  /** Changes the last screen, or the one at `index`. */
  amend(change: Partial<Screen>, index = this.length - 1): void {
    const screen = this.screens[index];
    if (!screen) return;
    this.screens[index] = { ...screen, ...change };
    this.send({ kind: 'screen', index, screen: this.screens[index], total: this.length });
  }

  /** The screen that was up at this time, unless there was none, or a trial has started on it or since. */
  freeScreenAt(time: number): number | undefined {
    const index = this.screens.findLastIndex(({ onset, trial }) => trial ?? onset <= time + 1e-6);
    return this.isOpen && index >= 0 && !this.screens[index]?.trial ? index : undefined;
  }

  private animate(): void {
    this.screens.length -= this.streak - 1;
    this.amend({ frames: this.streak });
  }
}
