// Follows the display's frames. The loop never stops: an idle browser starts its first frame out of step.

const FRAMES_TO_SETTLE = 15;
const FRAMES_REMEMBERED = 240;

export class Frames {
  refreshHz = 60;
  /** Resolves once the refresh rate has been measured. */
  readonly measured: Promise<void>;
  private readonly intervals: number[] = [];
  private request = 0;

  constructor(onFrame: (timestamp: number) => void) {
    this.measured = new Promise((resolve) => {
      let [previous, count] = [NaN, 0];
      const tick = (timestamp: number): void => {
        this.request = requestAnimationFrame(tick);
        onFrame(timestamp);
        if (timestamp > previous && this.intervals.push(timestamp - previous) > FRAMES_REMEMBERED) {
          this.intervals.shift();
        }
        previous = timestamp;
        if (++count % FRAMES_TO_SETTLE !== 0) return;
        this.refreshHz = rateOf(this.intervals) || this.refreshHz;
        resolve();
      };
      this.request = requestAnimationFrame(tick);
    });
  }

  stop(): void {
    cancelAnimationFrame(this.request);
  }
}

/** Dropped frames are left out. A mean of the rest is finer than the 0.1 ms steps of any one timestamp. */
function rateOf(intervals: readonly number[]): number {
  const usual = intervals.toSorted((a, b) => a - b)[Math.floor(intervals.length / 4)] ?? NaN;
  const regular = intervals.filter((interval) => Math.abs(interval - usual) < usual / 5);
  return Math.round((10_000 * regular.length) / regular.reduce((sum, interval) => sum + interval, 0)) / 10;
}
