// Runs a script's own input and display functions, once a frame.
import type { Call } from '../../matlab/host';
import { InputError } from '../../model/errors';
import { cell, EMPTY, is, type Value } from '../../model/value';
import { shown } from '../arguments';
import { invokeFlexibly } from '../callbacks';
import type { Context } from '../context';
import { MOUSE } from '../devices/lookup';
import * as t from '../parameter-types';
import type { Stage } from '../stage';
import { NO_CELLS } from '../values';
import { inputBinOf } from './input-functions';
import type { ControlKind, Sampled, Sampling } from './sampling';

interface Frame {
  readonly current: Value;
  readonly values: readonly number[];
  readonly bin: Value;
  readonly quit: boolean;
  readonly control?: ControlKind;
}

const DISPLAYS = { slider: 'displayFunc_slider', objects: 'displayFunc_object', cursor: undefined };

/** An input function that is built on a built-in one passes on that one's bin, and is drawn and scored like it. */
function controlBehind(bin: Value, { length }: readonly number[]): ControlKind | undefined {
  const [first] = inputBinOf(t.cellArray.read(bin));
  if (is(first, 'table') && length === 5 + 2 * first.height) return 'objects';
  if (is(first, 'cell') && length === 5) return 'slider';
  return length === 4 ? 'cursor' : undefined;
}

function takeSample(call: Call, { input, respmap, inputArgs, trialBin }: Sampling, last: Frame): Frame {
  const args = [MOUSE.id, last.current, respmap ?? EMPTY, cell(inputArgs), cell(trialBin), last.bin];
  const [current = EMPTY, bin = last.bin, quit = false] = invokeFlexibly(call, input, args, 3);
  const values = t.numbers.read(current);
  if (!values?.length)
    throw new InputError(`input_func must return a row of numbers as curr_val, not ${shown(current)}`);
  return { current, values, bin, quit: Boolean(t.scalar.read(quit)), control: controlBehind(bin, values) };
}

function drawSample(call: Call, { window, display, respmap, displayArgs, trialBin }: Sampling, frame: Frame): Frame {
  const draw = display ?? (frame.control && DISPLAYS[frame.control]);
  const args = [window.handle, frame.current, respmap ?? EMPTY, cell(displayArgs), cell(trialBin), frame.bin];
  const [bin = frame.bin] = draw ? invokeFlexibly(call, draw, args, 1) : [];
  return { ...frame, bin };
}

/** Each call gives the time of an exit key that was pressed since the call before, if one was. */
function exitWatcher(stage: Stage, exitKeys: readonly string[], onset: number): () => number | undefined {
  let since = onset;
  return () => {
    const { time, events } = stage.keyEvents(since, exitKeys);
    since = time;
    return events.find((event) => event.kind === 'down' && exitKeys.includes(event.key) && event.time > onset)?.time;
  };
}

export function sampleInScript({ stage, windows }: Context, call: Call, sampling: Sampling): Sampled {
  const { window } = sampling;
  const shownAt = windows.showDrawing(window);
  const backdrop = windows.shown?.ops ?? [];
  const onset = sampling.onset ?? shownAt ?? stage.time;
  const deadline = onset + sampling.duration;
  const exitTime = exitWatcher(stage, sampling.exitKeys, onset);
  const samples: (readonly number[])[] = [];
  const times: number[] = [];
  let frame: Frame = { current: sampling.initial ?? EMPTY, values: [], bin: cell([NO_CELLS, NO_CELLS]), quit: false };
  let exit: number | undefined;
  do {
    // The exit key is looked for first, so that the last sample holds all that was done before it.
    exit = exitTime();
    frame = takeSample(call, sampling, frame);
    samples.push(frame.values);
    times.push(Math.min(stage.time, exit ?? deadline));
    if (frame.quit) exit ??= stage.time;
    window.drawAll(backdrop);
    frame = drawSample(call, sampling, frame);
    windows.flip(window);
  } while (exit === undefined && (times.at(-1) ?? deadline) < deadline);
  const { control } = frame;
  const submitted = exit !== undefined && exit <= deadline;
  const responseTime = times[lastChange(samples, control)];
  return { onset, end: Math.min(exit ?? deadline, deadline), submitted, samples, times, responseTime, control };
}

/** Moving the pointer changes neither a slider nor an arrangement. */
function lastChange(samples: readonly (readonly number[])[], control: ControlKind | undefined): number {
  const from = control ? { cursor: 2, slider: 4, objects: 5 }[control] : 0;
  const states = samples.map((values) => values.slice(from).join());
  return states.findLastIndex((state, i) => i > 0 && state !== states[i - 1]);
}
