// The built-in input functions, for scripts that call them: each call takes one sample.
import { InputError } from '../../model/errors';
import { cell, is, type Matrix, type Table, type Value } from '../../model/value';
import {
  dragSample,
  pointerSample,
  pointerWithin,
  startDrag,
  stepDrag,
  type Drag,
  type Pointer,
} from '../../trials/drag';
import { shifted, type Rect } from '../../trials/picture';
import { nudgeSlider, stepSlider, type Slide } from '../../trials/slider';
import * as declared from '../catalogue/scales';
import type { Context } from '../context';
import type { ArgumentsOf } from '../declaration';
import { implement, type Implementation } from '../implement';
import * as t from '../parameter-types';
import { matrixOfRows, NO_CELLS, rowVector } from '../values';
import { dragRules, objectRects, placePointer, pointerSettings, sliderFor } from './controls';

type Arguments = ArgumentsOf<typeof declared.inputFunc_mouse>;

/** A sample starts with the pointer's four numbers, and the held object's or the slider's one. */
const FIRST_CORNER = 5;

export function lastRow(samples: Matrix | undefined): number[] {
  const height = samples?.dims[0] ?? 1;
  return [...(samples?.data ?? [])].filter((_, i) => i % height === height - 1);
}

export function inputBinOf([inputBin]: readonly Value[] = []): readonly Value[] {
  return is(inputBin, 'cell') ? inputBin.items : [];
}

function withInputBin([, displayBin = NO_CELLS]: readonly Value[] = [], inputBin: readonly Value[]): Value {
  return cell([inputBin.length > 0 ? cell(inputBin) : NO_CELLS, displayBin]);
}

/** With no sample before, a button that is down was pressed on an earlier screen, and starts nothing. */
function pointerBefore([x, y, left, right]: readonly number[], now: Pointer): Pointer {
  return x === undefined || y === undefined ? now : { x: x || 0, y: y || 0, left: !!left, right: !!right };
}

/** The objects' rects at the corners that a sample gives, unless it is only a placeholder of zeros or NaN. */
export function rectsAt(sample: readonly number[], rects: readonly Rect[], parameter: string): readonly Rect[] {
  const corners = sample.slice(FIRST_CORNER);
  if (sample.length > 0 && corners.length !== 2 * rects.length) {
    const width = FIRST_CORNER + 2 * rects.length;
    throw new InputError(`${parameter} must have ${width} columns for these objects (5 + 2n), not ${sample.length}`);
  }
  if (!corners.every(Number.isFinite) || !corners.some(Boolean)) return rects;
  return rects.map((rect, i) => shifted(rect, (corners[2 * i] ?? 0) - rect[0], (corners[2 * i + 1] ?? 0) - rect[1]));
}

/** Object indices from bottom to top. */
export function stackIn(inputBin: readonly Value[], objects: number): number[] {
  const stack = (t.numbers.read(inputBin[2] ?? '') ?? []).map((row) => row - 1);
  const inOrder = [...Array(objects).keys()];
  return stack.length === objects && inOrder.every((i) => stack.includes(i)) ? stack : inOrder;
}

function sampleMouse(context: Context, args: Arguments): Value[] {
  const settings = pointerSettings(context, args.input_args);
  if (!args.last_val) placePointer(context, settings);
  const pointer = pointerWithin(settings.canvas, context.stage.pollMouse().mouse);
  const clicked = pointer.left && !pointerBefore(lastRow(args.last_val), pointer).left;
  return [
    rowVector(pointerSample(pointer)),
    withInputBin(args.sample_bin, inputBinOf(args.sample_bin)),
    settings.clickEnds && clicked,
  ];
}

/** The input bin is `{input_args, grabbed, time of the last look at the keys}`. */
function sampleSlider(context: Context, args: Arguments): Value[] {
  const { stage, windows } = context;
  const slider = sliderFor(windows.onscreenOrNew(), args.respmap, args.input_args);
  const [, grabbed, looked = stage.time] = inputBinOf(args.sample_bin);
  const last = lastRow(args.last_val);
  const { mouse } = stage.pollMouse();
  const before: Slide = { pointer: pointerBefore(last, mouse), value: last[4] ?? NaN, grabbed: grabbed === true };
  const { time, events } = stage.keyEvents(Number(looked));
  const slide = events.reduce(
    (sofar, { kind, key }) => (kind === 'down' ? nudgeSlider(sofar, key, slider) : sofar),
    stepSlider(before, mouse, slider),
  );
  const inputBin = [cell(args.input_args ?? []), slide.grabbed, time];
  return [rowVector([...pointerSample(slide.pointer), slide.value]), withInputBin(args.sample_bin, inputBin), false];
}

function sampleObjects(context: Context, args: Arguments): Value[] {
  const inputBin = inputBinOf(args.sample_bin);
  const respmap = t.map.read(inputBin[0] ?? NaN) ?? args.respmap;
  const last = lastRow(args.last_val);
  const rects = rectsAt(last, objectRects(respmap), 'last_val');
  if (inputBin.length === 0) placePointer(context, pointerSettings(context, args.input_args));
  const { mouse } = context.stage.pollMouse();
  const pointer = pointerBefore(last, mouse);
  const active = pointer.left ? (last[4] || 0) - 1 : -1;
  const before: Drag = { ...startDrag(rects, pointer), active, stack: stackIn(inputBin, rects.length) };
  const drag = stepDrag(before, mouse, dragRules(context, args.input_args, args.trial_bin));
  const corners = matrixOfRows(drag.rects.map(([left, top]) => [left, top]));
  const moved = respmap ? [withRects(respmap, drag.rects), corners, rowVector(drag.stack.map((i) => i + 1))] : [];
  return [rowVector(dragSample(drag)), withInputBin(args.sample_bin, moved), false];
}

function withRects(respmap: Table, rects: readonly Rect[]): Table {
  return { ...respmap, columns: new Map(respmap.columns).set('inputs', cell(rects.map(rowVector), [rects.length, 1])) };
}

export function inputFunctions(context: Context): Implementation[] {
  return [
    implement(declared.inputFunc_mouse, (args) => sampleMouse(context, args)),
    implement(declared.inputFunc_slider, (args) => sampleSlider(context, args)),
    implement(declared.inputFunc_object, (args) => sampleObjects(context, args)),
  ];
}
