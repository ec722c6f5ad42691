// The built-in controls, as a script's respmap and `input_args` describe them.
import type { Call } from '../../matlab/host';
import { InputError } from '../../model/errors';
import type { Table, Value } from '../../model/value';
import type { DragRules } from '../../trials/drag';
import type { DrawOp, Point, Rect } from '../../trials/picture';
import type { Slider } from '../../trials/trial';
import { box } from '../catalogue/experiment-types';
import type { Context } from '../context';
import * as t from '../parameter-types';
import { standsOutOn } from '../screen/colours';
import { rectOfSize } from '../screen/geometry';
import { drawStimulus, textOf } from '../screen/stimulus';
import { Surface } from '../screen/surface';
import { entriesIn } from '../session/maps';
import { cellReader, rowVector } from '../values';

type Cells = readonly Value[] | undefined;

export interface PointerSettings {
  readonly canvas: Rect;
  readonly start?: Point;
  readonly clickEnds: boolean;
  readonly showPointer?: boolean;
}

const pair = t.such(t.numbers, 'two numbers', (numbers) => numbers.length === 2 && numbers.every(Number.isFinite));
const range = t.such(pair, '[min max], with min below max', ([min = 0, max = 0]) => min < max);
const step = t.such(t.number, 'a step of 0 or more', (size) => size >= 0);

export function pointerSettings({ windows }: Context, inputArgs: Cells): PointerSettings {
  const setting = cellReader('input_args', inputArgs);
  const [x, y] = setting(2, pair) ?? [];
  return {
    canvas: setting(1, t.rect) ?? windows.current?.rect ?? rectOfSize(windows.sizeOf(0)),
    start: x === undefined || y === undefined ? undefined : [x, y],
    clickEnds: setting(3, t.flag) ?? false,
    showPointer: setting(4, t.flag),
  };
}

export function placePointer({ stage }: Context, { start, showPointer }: PointerSettings): void {
  if (start) stage.setMouse(start);
  if (showPointer !== undefined) stage.showCursor(showPointer);
}

export function dragRules(context: Context, inputArgs: Cells, trialBin: Cells): DragRules {
  const group = cellReader('trial_bin', trialBin)(3, t.anything);
  return {
    canvas: pointerSettings(context, inputArgs).canvas,
    keepInside: cellReader('input_args', inputArgs)(5, t.flag) ?? false,
    asGroup: group !== undefined && t.flag.read(group) !== false,
  };
}

export function sliderFor(window: Surface, respmap: Table | undefined, inputArgs: Cells): Slider {
  const setting = cellReader('input_args', inputArgs);
  const labels = entriesIn(respmap).map(({ name, value }) => ({ text: name, value }));
  const values = labels.map(({ value }) => value);
  const [min = 0, max = 100] =
    setting(1, range) ?? range.read(rowVector([Math.min(...values), Math.max(...values)])) ?? [];
  const within = t.such(t.number, `a number from ${min} to ${max}`, (value) => value >= min && value <= max);
  const { width, height } = window.size;
  const size = setting(2, step) ?? 0;
  const middle = (max - min) / 2;
  return {
    kind: 'slider',
    rect: setting(4, box) ?? [0.2 * width, 0.75 * height - 30, 0.8 * width, 0.75 * height + 30],
    min,
    max,
    step: size,
    start: setting(3, within) ?? min + (size > 0 ? Math.floor(middle / size) * size : middle),
    labels: labels.filter(({ value }) => value >= min && value <= max),
    font: { ...window.font, size: Math.max(12, 0.75 * window.font.size) },
    color: window.textColor,
  };
}

export function objectRects(respmap: Table | undefined): Rect[] {
  const rects = entriesIn(respmap).map(({ input }) => t.rect.read(input ?? NaN));
  if (rects.length > 0 && rects.every((rect) => rect !== undefined)) return rects;
  throw new InputError('respmap must have a row for each object, with its rect [left top right bottom] in inputs');
}

/** A picture as it is, or text on a card. */
export function objectOps(
  context: Context,
  call: Call,
  window: Surface,
  descriptor: Value,
  rect: Rect,
): readonly DrawOp[] {
  const card = new Surface(window.handle, window.size, window.background, window.colorRange);
  card.font = window.font;
  card.textColor = standsOutOn(window.background);
  if (textOf(descriptor) !== undefined) {
    card.draw({ kind: 'rect', rect, color: window.background }, { kind: 'rect', rect, color: card.textColor, pen: 2 });
  }
  drawStimulus(context, call, card, descriptor, rect);
  return card.picture.ops;
}
