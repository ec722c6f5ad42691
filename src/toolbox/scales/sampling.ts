// Samples a scale trial: in the page if its functions are built in, else frame by frame in the script.
import type { Call } from '../../matlab/host';
import type { Matrix, Table, Value } from '../../model/value';
import type { Expectation, ScaleOutcome, ScaleTrial } from '../../trials/trial';
import { nameOf } from '../callbacks';
import type { Context } from '../context';
import type * as t from '../parameter-types';
import type { Surface } from '../screen/surface';
import { entriesIn } from '../session/maps';
import { dragRules, objectOps, objectRects, placePointer, pointerSettings, sliderFor } from './controls';
import { displayColour } from './display-functions';
import { lastRow, rectsAt } from './input-functions';
import { sampleInScript } from './script-loop';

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
  const shownAt = context.windows.showDrawing(window);
  const endsOnClick = kind === 'cursor' && !!pointer?.clickEnds;
  const outcome = context.stage.scaleTrial({
    onset: sampling.onset ?? shownAt,
    duration,
    control,
    exitKeys,
    endsOnClick,
    expect,
  });
  // Placing the pointer is itself a move, and the trace should not begin with where it was before.
  const first = pointer?.start && outcome.times.length > 2 && outcome.times[1] === outcome.onset ? 1 : 0;
  return { ...outcome, samples: outcome.samples.slice(first), times: outcome.times.slice(first), control: kind };
}
