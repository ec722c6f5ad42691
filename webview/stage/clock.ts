// The run's clock: the page's own timestamps as seconds since the start, standing still during a pause.

export class Clock {
  private origin = 0;
  private stoppedAt: number | undefined = 0;

  get running(): boolean {
    return this.stoppedAt === undefined;
  }

  now(): number {
    return this.at(performance.now());
  }

  /** The time of an event's or a frame's timestamp. */
  at(timestamp: number): number {
    return this.stoppedAt ?? (timestamp - this.origin) / 1000;
  }

  set(time: number): void {
    if (this.running) this.origin = performance.now() - 1000 * time;
    else this.stoppedAt = time;
  }

  stop(): void {
    this.stoppedAt = this.now();
  }

  start(): void {
    const time = this.now();
    this.stoppedAt = undefined;
    this.set(time);
  }
}
