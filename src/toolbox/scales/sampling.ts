// The two ways to run a scale trial: a built-in control in the page, or the script's own functions frame by frame.
import type { Call } from '../../matlab/host';
import { InputError } from '../../model/errors';
import { cell, EMPTY, is, type Matrix, type Table, type Value } from '../../model/value';
import type { Expectation, ScaleOutcome, ScaleTrial } from '../../trials/trial';
import { shown } from '../arguments';
import { invokeFlexibly, nameOf } from '../callbacks';
import type { Context } from '../context';
import { DEVICES } from '../devices/keyboard';
import * as t from '../parameter-types';
import type { Surface } from '../screen/surface';
import { entriesIn } from '../session/maps';
import { NO_CELLS } from '../values';
import { dragRules, objectOps, objectRects, placePointer, pointerSettings, sliderFor } from './controls';
import { displayColour } from './display-functions';
import { inputBinOf, lastRow, rectsAt } from './input-functions';

export type ControlKind = ScaleTrial['control']['kind'];

export interface Sampling {
  readonly window: Surface;
  readonly input: t.Callable;
  readonly display?: t.Callable;
  readonly respmap?: Table;
  readonly inputArgs: readonly Value[];
  readonly displayArgs: readonly Value[];
  readonly trialBin: readonly Value[];
  readonly initial?: Matrix;
  readonly onset?: number;
  readonly duration: number;
  readonly exitKeys: readonly string[];
  readonly expect: Expectation;
}

/** `control` is absent when the samples are of the script's own design. */
export type Sampled = ScaleOutcome & { readonly control?: ControlKind };

const SUFFIXES = { slider: 'slider', cursor: 'mouse', objects: 'object' };

export function sample(context: Context, call: Call, sampling: Sampling): Sampled {
  const { input, display } = sampling;
  const builtIn = (['slider', 'cursor', 'objects'] as const).find(
    (kind) =>
      nameOf(input) === `inputFunc_${SUFFIXES[kind]}` &&
      (!display || (kind !== 'cursor' && nameOf(display) === `displayFunc_${SUFFIXES[kind]}`)),
  );
  return builtIn ? sampleInPage(context, call, sampling, builtIn) : sampleInScript(context, call, sampling);
}

function controlOf(context: Context, call: Call, sampling: Sampling, kind: ControlKind): ScaleTrial['control'] {
  const { window, respmap, inputArgs } = sampling;
  const initial = lastRow(sampling.initial);
  if (kind === 'cursor') return { kind, canvas: pointerSettings(context, inputArgs).canvas };
  if (kind === 'slider') {
    const slider = sliderFor(window, respmap, inputArgs);
    const start = initial.at(-1) ?? NaN;
    return {
      ...slider,
      color: displayColour(window, sampling.displayArgs),
      ...(start >= slider.min && start <= slider.max && { start }),
    };
  }
  const objects = rectsAt(initial, objectRects(respmap), 'init_val').map((rect, i) => ({
    rect,
    ops: objectOps(context, call, window, entriesIn(respmap)[i]?.descriptor ?? '', rect),
  }));
  return { kind, objects, ...dragRules(context, inputArgs, sampling.trialBin) };
}

function sampleInPage(context: Context, call: Call, sampling: Sampling, kind: ControlKind): Sampled {
  const { window, duration, exitKeys, expect } = sampling;
  const control = controlOf(context, call, sampling, kind);
  const pointer = kind === 'slider' ? undefined : pointerSettings(context, sampling.inputArgs);
  if (pointer) placePointer(context, pointer);
  const shownAt = window.hasUnshownDrawing ? context.windows.flip(window) : undefined;
  const endsOnClick = kind === 'cursor' && !!pointer?.clickEnds;
  const outcome = context.stage.scaleTrial({
    onset: sampling.onset ?? shownAt,
    duration,
    control,
    exitKeys,
    endsOnClick,
    expect,
  });
  return { ...outcome, control: kind };
}

/** A script's input function that is built on a built-in one passes on that one's bin, and is drawn the same way. */
function controlBehind(bin: Value, values: readonly number[]): ControlKind | undefined {
  const [first] = inputBinOf(t.cellArray.read(bin));
  if (is(first, 'table') && values.length === 5 + 2 * first.height) return 'objects';
  if (is(first, 'cell') && values.length === 5) return 'slider';
  return values.length === 4 ? 'cursor' : undefined;
}

function sampleInScript({ stage, windows }: Context, call: Call, sampling: Sampling): Sampled {
  const { window, input, duration, exitKeys, respmap = EMPTY } = sampling;
  const [inputArgs, displayArgs, trialBin] = [
    cell(sampling.inputArgs),
    cell(sampling.displayArgs),
    cell(sampling.trialBin),
  ];
  const backdrop = windows.backdrop(window);
  const [samples, times]: [number[][], number[]] = [[], []];
  let last: Value = sampling.initial ?? EMPTY;
  let bin: Value = cell([NO_CELLS, NO_CELLS]);
  let { onset } = sampling;
  let looked: number | undefined;
  for (;;) {
    const [current = EMPTY, nextBin, quit = false] = invokeFlexibly(
      call,
      input,
      [DEVICES.mouse.number, last, respmap, inputArgs, trialBin, bin],
      3,
    );
    const values = t.numbers.read(current);
    if (!values?.length)
      throw new InputError(`input_func must return a row of numbers as curr_val, not ${shown(current)}`);
    last = current;
    bin = nextBin ?? bin;
    const sampledAt = stage.time;
    const control = controlBehind(bin, values);

    window.clear();
    window.drawAll(backdrop.ops);
    const display =
      sampling.display ?? (control && control !== 'cursor' ? `displayFunc_${SUFFIXES[control]}` : undefined);
    if (display)
      [bin = bin] = invokeFlexibly(call, display, [window.handle, last, respmap, displayArgs, trialBin, bin], 1);
    const shownAt = windows.flip(window);
    onset ??= shownAt;
    samples.push(values);
    times.push(Math.max(onset, sampledAt));

    const [start, deadline] = [onset, onset + duration];
    const { time, events } = stage.keyEvents(looked ?? onset, exitKeys);
    looked = time;
    const exit = events.find(
      (event) => event.kind === 'down' && exitKeys.includes(event.key) && event.time > start && event.time <= deadline,
    );
    const end = t.scalar.read(quit) ? Math.max(onset, sampledAt) : exit?.time;
    if (end !== undefined || time >= deadline) {
      const responseTime = lastChange(samples, times, control);
      return { onset, end: end ?? deadline, submitted: end !== undefined, samples, times, responseTime, control };
    }
  }
}

/** Moving the pointer changes neither a slider nor an arrangement. */
function lastChange(
  samples: readonly number[][],
  times: readonly number[],
  control: ControlKind | undefined,
): number | undefined {
  const from = { slider: 4, objects: 5, cursor: 2, none: 0 }[control ?? 'none'];
  const states = samples.map((values) => values.slice(from).join());
  return times[states.findLastIndex((state, i) => i > 0 && state !== states[i - 1])];
}
