// easyKeys: one key-press trial.
import type { Call } from '../../matlab/host';
import { InputError } from '../../model/errors';
import type { Struct } from '../../model/value';
import type { Picture } from '../../trials/picture';
import type { TypedOutcome } from '../../trials/trial';
import type { Warn } from '../arguments';
import type * as declared from '../catalogue/trials';
import type { Context } from '../context';
import type { ArgumentsOf } from '../declaration';
import { band } from '../screen/geometry';
import { drawParagraph } from '../screen/text-layout';
import { drawTrial } from '../session/draw-trial';
import { Trial } from '../session/trial';
import { defaultBoxRect, sameAnswer, textBox } from '../typing/text-box';
import { correctChoices, crespColumns, isCorrect, keyChoices, keystrokeTable, type Correct } from './choices';
import { collectKey } from './collect';
import { textboxIn, type TextboxOption } from './textbox-option';

type Arguments = ArgumentsOf<typeof declared.easyKeys>;

export function easyKeys(context: Context, args: Arguments, call: Call, warn: Warn): Struct {
  const trial = new Trial(context, 'easyKeys', args, call);
  const { options, conditions } = trial;
  const respmap = args.respmap ?? options.default_respmap;
  const duration = args.prompt_dur ?? options.prompt_dur;
  if (!respmap) {
    throw new InputError('respmap must be given (a map from makeMap), as initEasyKeys had no default_respmap');
  }
  if (duration === undefined) throw new InputError('prompt_dur must be given (in seconds), as initEasyKeys had none');

  const choices = keyChoices(respmap);
  const textboxes = new Map(
    choices.map((choice) => [choice, options.parent_window ? textboxIn(choice.name) : undefined]),
  );
  const cresp = args.cresp ?? options.default_cresp ?? [];
  const correct = correctChoices(cresp, choices, warn);
  const next = nextScreen(context, args.next_window, options.listen_dur);
  const drawn = drawTrial(context, call, options, { ...args, respmap }, 'drawSPTBchoices');
  const shown = drawn && context.windows.flip(drawn);
  const timing = { onset: args.onset ?? shown, duration, endsOnResponse: options.trigger_next, next };
  const request = { ...timing, choices, correct, conditions, simulated: args.simulated_key };
  const { outcome, choice, response } = collectKey(context.stage, request, warn);
  if (next) context.windows.nowShowing(next.picture);

  const textbox = choice && textboxes.get(choice);
  const typed = textbox && elaborate(context, trial, textbox, correct);
  const text = typed?.text.trim() ? typed.text : undefined;
  const isCorrectText = !!text && correct.some((answer) => typeof answer === 'string' && sameAnswer(answer, text));
  const runsItsTime = !options.trigger_next || !response;
  return trial.save({
    ...outcome,
    end: typed?.end ?? outcome.end,
    planned: runsItsTime && !typed ? { prompt: duration, total: duration + options.listen_dur } : undefined,
    response: response && text ? { ...response, key: text, name: text } : response,
    correct: isCorrectText || isCorrect(choice, correct),
    respmap,
    columns: {
      ...crespColumns(cresp, correct),
      resp_input_vec: keystrokeTable([...outcome.keystrokes, ...(typed?.keystrokes ?? [])], outcome.onset),
    },
  });
}

function nextScreen(
  { windows }: Context,
  handle: number | undefined,
  listen: number,
): { picture: Picture; listen: number } | undefined {
  if (handle !== undefined) return { picture: windows.takePicture(handle), listen };
  if (listen === 0) return undefined;
  throw new InputError('next_window must be given (a window, already drawn), as the session has a listen_dur');
}

/** The text box has no time limit. */
function elaborate(context: Context, trial: Trial, option: TextboxOption, correct: readonly Correct[]): TypedOutcome {
  const { stage, windows } = context;
  const window = windows.onscreen(trial.options.parent_window);
  const rect = option.rect ?? defaultBoxRect(window);
  const [, top, , bottom] = rect;
  const { width, height } = window.size;
  const room = 4 * window.font.size;
  const promptArea =
    top >= room ? ([0, top - room, width, top] as const) : ([0, bottom, width, bottom + room] as const);
  const fits = promptArea[3] <= height;
  if (fits) drawParagraph(stage, window, option.prompt, band(promptArea, 0, 1));
  return stage.typedTrial({
    onset: windows.flip(window),
    duration: Infinity,
    box: textBox(window, trial.options, { rect, shadowText: fits ? undefined : option.prompt }),
    expect: { conditions: trial.conditions, correct: correct.filter((answer) => typeof answer === 'string') },
  });
}
