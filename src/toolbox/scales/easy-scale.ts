// easyScale: one slider, mouse or dragging trial.
import type { Call } from '../../matlab/host';
import { InputError } from '../../model/errors';
import type { Struct, Table } from '../../model/value';
import { contains } from '../../trials/picture';
import type * as declared from '../catalogue/scales';
import type { Context } from '../context';
import type { ArgumentsOf } from '../declaration';
import { crespColumns, isCorrect } from '../keys/choices';
import * as t from '../parameter-types';
import { drawTrial } from '../session/draw-trial';
import { entriesIn } from '../session/maps';
import { Trial, type Response } from '../session/trial';
import { exitKeysOf, sameAnswer } from '../typing/text-box';
import { columnVector, elapsed, matrixOfRows, rowVector } from '../values';
import { sample, type Sampled } from './sampling';

type Meaning = Pick<Response, 'name' | 'value'>;

export function easyScale(context: Context, args: ArgumentsOf<typeof declared.easyScale>, call: Call): Struct {
  const trial = new Trial(context, 'easyScale', args, call);
  const { options, conditions } = trial;
  const respmap = args.respmap ?? options.default_respmap;
  const duration = args.trial_dur ?? options.prompt_dur ?? Infinity;
  const cresp = args.cresp ?? options.default_cresp ?? [];
  const correct = cresp.map((answer) => (answer === null || Number.isNaN(answer) ? null : meaningOf(answer, respmap)));

  const window = context.windows.onscreenOrNew(options.parent_window);
  drawTrial(context, call, options, { ...args, respmap }, 'drawSPTBtextbox');
  const outcome = sample(context, call, {
    window,
    input: options.input_func ?? 'inputFunc_slider',
    display: options.display_func,
    respmap,
    inputArgs: args.input_func_args ?? options.input_func_args ?? [],
    displayArgs: args.display_func_args ?? options.display_func_args ?? [],
    trialBin: args.trial_bin ?? [],
    initial: args.init_val,
    onset: args.onset,
    duration,
    exitKeys: exitKeysOf(options),
    expect: { conditions, correct: correct.map((answer) => answer && String(answer.value)) },
  });
  const { onset, submitted, samples, times } = outcome;
  const correctValues = correct.map((answer) => answer && answer.value);
  const meaning = responseIn(outcome, respmap);
  return trial.save({
    ...trial.conclude(outcome, duration),
    response: meaning && { ...meaning, key: NaN, time: submitted ? outcome.end : undefined },
    correct: isCorrect(meaning?.value, correctValues),
    respmap,
    columns: {
      ...crespColumns(cresp, correct),
      resp_input_vec: matrixOfRows(samples),
      resp_input_time: columnVector(times.map((time) => elapsed(onset, time))),
      last_change_rt: elapsed(onset, outcome.responseTime),
      control: outcome.control ?? '',
      canvas: rowVector(window.rect),
    },
  });
}

/** A value with its label, if it has one, or a label with its value. */
function meaningOf(given: number | string, respmap: Table | undefined): Meaning {
  const entry = entriesIn(respmap).find(({ name, value }) =>
    typeof given === 'number' ? value === given : sameAnswer(name, given),
  );
  if (entry) return entry;
  const value = Number(given);
  if (Number.isNaN(value)) {
    throw new InputError(`cresp must be a number or one of the respmap's descriptors, not '${given}'`);
  }
  return { name: String(Number(value.toPrecision(6))), value };
}

/** Nothing, if the participant left the control as it was. */
function responseIn(
  { control, samples, submitted, responseTime }: Sampled,
  respmap: Table | undefined,
): Meaning | undefined {
  const last = samples.at(-1) ?? [];
  if (control === 'slider' || last.length === 1) {
    const value = last.at(-1) ?? NaN;
    return Number.isNaN(value) ? undefined : meaningOf(value, respmap);
  }
  if (control === 'objects') return responseTime === undefined ? undefined : { name: 'arranged', value: NaN };
  if (!submitted && responseTime === undefined) return undefined;
  const [x = NaN, y = NaN] = last;
  const region = entriesIn(respmap).findLast(({ input }) => {
    const rect = t.rect.read(input ?? NaN);
    return control === 'cursor' && rect && contains(rect, x, y);
  });
  return (
    region ?? {
      name: (control === 'cursor' ? [x, y] : last).map((n) => Number(n.toPrecision(6))).join(' '),
      value: NaN,
    }
  );
}
