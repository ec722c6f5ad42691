// multiChoice: one key response, scored and returned but not saved.
import { InputError } from '../../model/errors';
import type { Table, Value } from '../../model/value';
import type * as declared from '../catalogue/trials';
import type { ArgumentsOf } from '../declaration';
import { entriesIn } from '../session/maps';
import { exitCodeOf } from '../session/trial';
import type { Stage } from '../stage';
import { elapsed } from '../values';
import { correctChoices, isCorrect, keyChoices, keyNamed, keystrokeTable, type Choice } from './choices';
import { collectKey } from './collect';

/** A respmap with inputs is matched to the keys by them, and one without by position. */
function choicesFor(keys: readonly string[], respmap: Table | undefined): Choice[] {
  const entries = entriesIn(respmap);
  const mapped = respmap && entries.some(({ input }) => input !== undefined) ? keyChoices(respmap) : undefined;
  return keys.map((input, i) => {
    const key = keyNamed(input, 'keys');
    const meaning = mapped ? mapped.find((choice) => choice.key === key) : entries[i];
    if (respmap && !meaning) {
      throw new InputError(`respmap must have a row for each of keys, and has none for '${input}'`);
    }
    return { key, input, name: meaning?.name ?? input, value: meaning?.value ?? i + 1 };
  });
}

export function multiChoice(stage: Stage, args: ArgumentsOf<typeof declared.multiChoice>): Value[] {
  const choices = choicesFor(args.keys, args.respmap);
  const correct = correctChoices(args.cresp ?? [], choices);
  const { onset, duration, simulated_key: simulated } = args;
  const request = { onset, duration, endsOnResponse: true, choices, correct, conditions: [], simulated };
  const { outcome, choice, response } = collectKey(stage, request);
  const acc = Number(isCorrect(choice, correct));
  const rt = Math.round(elapsed(outcome.onset, response?.time) * 1e6) / 1e3;
  return [
    acc,
    response?.value ?? NaN,
    keystrokeTable(outcome.keystrokes, 0),
    rt,
    String(acc),
    response?.name ?? 'NR',
    response?.key ?? NaN,
    response ? String(Math.round(rt)) : 'NR',
    exitCodeOf(response),
  ];
}
