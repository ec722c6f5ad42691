// multiChoice: one key response, scored and returned but not saved.
import type { Table, Value } from '../../model/value';
import type { Warn } from '../arguments';
import type * as declared from '../catalogue/trials';
import type { ArgumentsOf } from '../declaration';
import { entriesIn } from '../session/maps';
import { exitCodeOf } from '../session/trial';
import type { Stage } from '../stage';
import { elapsed } from '../values';
import { correctChoices, isCorrect, keyChoices, keyNamed, keystrokeTable, type Choice } from './choices';
import { collectKey } from './collect';

/** A respmap with inputs is matched to the keys by them, and one without by position. */
function choicesFor(keys: readonly string[], respmap: Table | undefined, warn: Warn): Choice[] {
  const entries = entriesIn(respmap);
  const mapped = respmap && entries.some(({ input }) => input !== undefined) ? keyChoices(respmap) : undefined;
  return keys.map((input, i) => {
    const key = keyNamed(input, 'keys');
    const meaning = mapped ? mapped.find((choice) => choice.key === key) : entries[i];
    if (respmap && !meaning) warn(`respmap has no row for the key '${input}', so its value is NaN`);
    return { key, input, name: meaning?.name ?? input, value: meaning?.value ?? (respmap ? NaN : i + 1) };
  });
}

export function multiChoice(stage: Stage, args: ArgumentsOf<typeof declared.multiChoice>, warn: Warn): Value[] {
  const choices = choicesFor(args.keys, args.respmap, warn);
  const correct = correctChoices(args.cresp ?? [], choices, warn);
  const { onset, duration, simulated_key: simulated } = args;
  const request = { onset, duration, endsOnResponse: true, choices, correct, conditions: [], simulated };
  const { outcome, choice, response } = collectKey(stage, request, warn);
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
