// What each kind of trial is asked to do, and how it came out. Times are seconds on the stage's clock.
import type { Button } from './input';
import type { Color, DrawOp, Font, Picture, Rect } from './picture';

/** What a simulated participant needs to know. It never affects how a response is judged. */
export interface Expectation {
  /** The trial's level of each factor. */
  readonly conditions: readonly string[];
  /** Key names, or typed answers. `null` is withholding a response. Empty when any response is correct. */
  readonly correct: readonly (string | null)[];
}

export interface Trial {
  /** By default the script's present: the last flip, the end of the last wait, or the last reading of the clock. */
  readonly onset?: number;
  /** Counted from the onset. May be `Infinity`. */
  readonly duration: number;
  readonly expect?: Expectation;
}

export interface Outcome {
  readonly onset: number;
  readonly end: number;
}

export interface Keystroke {
  readonly key: string;
  readonly down: number;
  /** Absent when the key was still down as the trial ended. */
  readonly up?: number;
}

/** A duration of 0 samples the key that is down now. */
export interface KeyTrial extends Trial {
  /** Names as `keyName` gives them. */
  readonly keys: readonly string[];
  readonly endsOnResponse: boolean;
  /** Shown when the prompt ends. Responses still count for `listen` seconds more. */
  readonly next?: { readonly picture: Picture; readonly listen: number };
}

export interface KeyOutcome extends Outcome {
  readonly response?: { readonly key: string; readonly time: number };
  /** Every press, valid or not. */
  readonly keystrokes: readonly Keystroke[];
  /** When the prompt ended: the onset of the next picture, if there is one. */
  readonly promptEnd: number;
}

export interface TextBox {
  readonly rect: Rect;
  readonly font: Font;
  readonly shadowText: string;
  readonly initialText: string;
  /** The characters that may be typed, or `num` or `text`. Any, when absent. */
  readonly validKeys?: string;
  readonly exitKeys: readonly string[];
}

/** The text box lies over the picture that is on the screen. */
export interface TypedTrial extends Trial {
  readonly box: TextBox;
}

export interface TypedOutcome extends Outcome {
  /** After a time-out, what had been typed so far. */
  readonly text: string;
  /** Whether an exit key ended the trial, at `end`. */
  readonly submitted: boolean;
  readonly firstKeyTime?: number;
  readonly keystrokes: readonly Keystroke[];
}

/** Samples are `[x y left right value]`. The value is NaN until the participant sets it. */
export interface Slider {
  readonly kind: 'slider';
  /** The track runs across the middle of this area, and a click anywhere in it counts. */
  readonly rect: Rect;
  readonly min: number;
  readonly max: number;
  /** 0 for a continuous slider. */
  readonly step: number;
  /** Where the handle waits, and the arrow keys start from. */
  readonly start: number;
  readonly labels: readonly { readonly text: string; readonly value: number }[];
  readonly font: Font;
  readonly color: Color;
}

/** Samples are `[x y left right active x1 y1 x2 y2 ...]`, with `active` counted from 1, and 0 for none. */
export interface Arrangement {
  readonly kind: 'objects';
  /** `ops` draw an object as it lies in its `rect`, and move with it. */
  readonly objects: readonly { readonly rect: Rect; readonly ops: readonly DrawOp[] }[];
  readonly canvas: Rect;
  readonly keepInside: boolean;
  readonly asGroup: boolean;
}

/** Samples are `[x y left right]`, with the position kept inside the canvas. */
export interface Cursor {
  readonly kind: 'cursor';
  readonly canvas: Rect;
}

/** The control is drawn over the picture that is on the screen, and follows the pointer without the script. */
export interface ScaleTrial extends Trial {
  readonly control: Slider | Arrangement | Cursor;
  readonly exitKeys: readonly string[];
  /** Whether the trial ends with a click: on a slider's release, or on a cursor's press. Dragging never does. */
  readonly endsOnClick: boolean;
}

export interface ScaleOutcome extends Outcome {
  /** A sample at the onset, at each change and at the end. */
  readonly samples: readonly (readonly number[])[];
  readonly times: readonly number[];
  /** Whether an exit key or a click ended the trial, at `end`. */
  readonly submitted: boolean;
  /** When the slider was last set, an object last moved or the cursor last clicked. Absent if that never happened. */
  readonly responseTime?: number;
}

/** A wait outside any trial: for a new key press, for every key to be up, or for a mouse button to go down. */
export interface InputWait {
  readonly until: 'key' | 'keysUp' | 'click';
  /** Any key, when absent or empty. */
  readonly keys?: readonly string[];
  /** The keys that the script has named, for a simulated participant to try. */
  readonly likely?: readonly string[];
  /** May be `Infinity`. */
  readonly timeout: number;
}

export interface WaitOutcome extends Outcome {
  readonly timedOut: boolean;
  readonly key?: string;
  readonly click?: { readonly button: Button; readonly x: number; readonly y: number };
}
