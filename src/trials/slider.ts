// A slider: how the mouse and the arrow keys set it, and how it looks.
import type { Pointer } from './drag';
import { clamp, contains, type Color, type DrawOp } from './picture';
import type { Slider } from './trial';

export interface Slide {
  readonly pointer: Pointer;
  /** NaN until the participant sets it, so that an untouched slider is never taken for a rating. */
  readonly value: number;
  readonly grabbed: boolean;
}

const HANDLE_RADIUS = 14;
const KEY_STEPS = 100;
const MOST_TICKS = 50;

/** Only a press that starts on the slider moves it. */
export function stepSlider(slide: Slide, pointer: Pointer, slider: Slider): Slide {
  const [left, top, right, bottom] = slider.rect;
  const reach = [left - HANDLE_RADIUS, top, right + HANDLE_RADIUS, bottom] as const;
  const grabs = pointer.left && !slide.pointer.left && contains(reach, pointer.x, pointer.y);
  if (!grabs && !slide.grabbed) return { ...slide, pointer };
  const value = slider.min + ((pointer.x - left) / (right - left)) * (slider.max - slider.min);
  return { pointer, value: snap(value, slider), grabbed: pointer.left };
}

/** The slider after a key press, which is the same slider unless the key is an arrow, Home or End. */
export function nudgeSlider(slide: Slide, key: string, slider: Slider): Slide {
  const from = Number.isNaN(slide.value) ? slider.start : slide.value;
  const step = slider.step || (slider.max - slider.min) / KEY_STEPS;
  const value = new Map([
    ['LeftArrow', from - step],
    ['DownArrow', from - step],
    ['RightArrow', from + step],
    ['UpArrow', from + step],
    ['Home', slider.min],
    ['End', slider.max],
  ]).get(key);
  return value === undefined ? slide : { ...slide, value: snap(value, slider) };
}

export function sliderOps(slider: Slider, value: number): DrawOp[] {
  const { rect, min, max, step, labels, font, color } = slider;
  const [left, top, right, bottom] = rect;
  const y = (top + bottom) / 2;
  const xAt = (at: number): number => left + ((at - min) / (max - min)) * (right - left);
  const steps = step > 0 ? Math.floor((max - min) / step + 1e-9) : Infinity;
  const ticks =
    steps <= MOST_TICKS
      ? Array.from({ length: steps + 1 }, (_, i) => min + i * step)
      : [min, max, ...labels.map((label) => label.value)];
  const untouched = Number.isNaN(value);
  const x = xAt(untouched ? slider.start : value);
  const faint: Color = [color[0], color[1], color[2], 110];
  const baseline = y + HANDLE_RADIUS + 1.4 * font.size;
  return [
    { kind: 'line', from: [left, y], to: [right, y], color, pen: 3 },
    ...ticks.map((at): DrawOp => ({ kind: 'line', from: [xAt(at), y - 9], to: [xAt(at), y + 9], color, pen: 2 })),
    ...labels.map(({ text, value: at }): DrawOp => {
      return { kind: 'text', text, x: xAt(at), y: baseline, align: 'center', font, color };
    }),
    {
      kind: 'oval',
      rect: [x - HANDLE_RADIUS, y - HANDLE_RADIUS, x + HANDLE_RADIUS, y + HANDLE_RADIUS],
      ...(untouched ? { color: faint, pen: 2 } : { color }),
    },
  ];
}

/** Rounding to 12 digits keeps three steps of 0.1 from being stored as 0.30000000000000004. */
function snap(value: number, { min, max, step }: Slider): number {
  const within = clamp(value, min, max);
  const stepped = step > 0 ? min + Math.round((within - min) / step) * step : within;
  return clamp(Number(stepped.toFixed(12)), min, max);
}
