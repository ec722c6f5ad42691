// A rater's place among the responses and scales, and their ratings, which show at once and are saved behind.
import { useReducer, useState } from 'preact/hooks';
import { messageOf } from '../../src/model/errors';
import type { Coding, Scale, TypedResponse } from '../../src/protocol/coding';
import { host } from './host';

/** A response and a scale. */
interface Slot {
  readonly response: TypedResponse;
  readonly scale: Scale;
}

/** Changed in place, because a second key can arrive before the page has drawn the first. */
export class Ratings {
  /** Goes through each response's scales in turn. */
  private position: number;
  private readonly given = new Map<string, number>();
  private saving = 0;
  problem: string | undefined;

  constructor(
    public coding: Coding,
    private readonly initials: string,
    private readonly redraw: () => void,
    private readonly onSaved: () => void,
  ) {
    this.position = this.nextUnrated(0) ?? 0;
  }

  get current(): Slot | undefined {
    return this.slotAt(this.position);
  }

  get responseIndex(): number {
    return Math.floor(this.position / this.coding.scales.length);
  }

  get isSaved(): boolean {
    return this.saving === 0;
  }

  /** How many responses have a rating on every scale. */
  get finished(): number {
    const { responses, scales } = this.coding;
    return responses.filter((response) => scales.every((scale) => this.isRated({ response, scale }))).length;
  }

  ratingOf({ response, scale }: Slot): number {
    const stored = this.coding.ratings.find((ratings) => ratings.scale === scale.name)?.byRater.get(this.initials);
    return this.given.get(`${response.trial} ${scale.name}`) ?? stored?.[response.trial] ?? NaN;
  }

  goToResponse(index: number): void {
    if (this.coding.responses[index]) this.moveTo(index * this.coding.scales.length);
  }

  goToScale(index: number): void {
    if (this.coding.scales[index]) this.moveTo(this.responseIndex * this.coding.scales.length + index);
  }

  goToUnrated(): void {
    this.moveTo(this.nextUnrated(this.position + 1) ?? this.nextUnrated(0) ?? this.position);
  }

  /** Rates the current slot and moves on. NaN takes its rating back and stays. */
  rate(rating: number): void {
    if (!this.current) return;
    this.problem = undefined;
    void this.save(this.current, rating, this.position);
    this.moveTo(Number.isNaN(rating) || !this.slotAt(this.position + 1) ? this.position : this.position + 1);
  }

  private async save(slot: Slot, rating: number, position: number): Promise<void> {
    const [key, before] = [`${slot.response.trial} ${slot.scale.name}`, this.ratingOf(slot)];
    this.given.set(key, rating);
    this.saving++;
    try {
      await host.rate(this.initials, slot.response.trial, slot.scale.name, rating);
    } catch (error) {
      this.given.set(key, before);
      this.problem = `That rating was not saved: ${messageOf(error)}`;
      this.position = position;
    }
    if (--this.saving === 0) this.onSaved();
    this.redraw();
  }

  private moveTo(position: number): void {
    this.position = position;
    this.redraw();
  }

  private slotAt(position: number): Slot | undefined {
    const { responses, scales } = this.coding;
    const [response, scale] = [responses[Math.floor(position / scales.length)], scales[position % scales.length]];
    return response && scale && { response, scale };
  }

  private isRated(slot: Slot): boolean {
    return !Number.isNaN(this.ratingOf(slot));
  }

  private nextUnrated(from: number): number | undefined {
    for (let position = from, slot; (slot = this.slotAt(position)); position++)
      if (!this.isRated(slot)) return position;
    return undefined;
  }
}

export function useRatings(coding: Coding, initials: string, onSaved: () => void): Ratings {
  const [, redraw] = useReducer<number, void>((drawn) => drawn + 1, 0);
  const [ratings] = useState(() => new Ratings(coding, initials, redraw, onSaved));
  ratings.coding = coding;
  return ratings;
}
