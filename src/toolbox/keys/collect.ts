// Collects one key response, from the participant or from `simulated_key`.
import { keyName } from '../../trials/key-names';
import type { KeyOutcome, KeyTrial } from '../../trials/trial';
import type { Warn } from '../arguments';
import type { Response } from '../session/trial';
import type { Stage } from '../stage';
import { keysIn, type Choice, type Correct } from './choices';

export interface KeyRequest extends Pick<KeyTrial, 'onset' | 'duration' | 'endsOnResponse' | 'next'> {
  readonly choices: readonly Choice[];
  readonly correct: readonly Correct[];
  readonly conditions: readonly string[];
  /** `key` is null for a simulated miss. */
  readonly simulated?: { readonly key: string | null };
}

export interface Collected {
  readonly outcome: KeyOutcome;
  readonly choice?: Choice;
  readonly response?: Response;
}

export function collectKey(
  stage: Stage,
  { choices, correct, conditions, simulated, ...timing }: KeyRequest,
  warn: Warn,
): Collected {
  const request: KeyTrial = {
    ...timing,
    keys: choices.map(({ key }) => key),
    expect: { conditions, correct: correct.flatMap((each) => (typeof each === 'string' ? [] : [each?.key ?? null])) },
  };
  const outcome = simulated ? simulateKey(stage, request, simulated.key) : stage.keyTrial(request);
  const choice = choices.find(({ key }) => key === outcome.response?.key);
  if (simulated?.key && !choice)
    warn(`simulated_key '${simulated.key}' is not ${keysIn(choices)}, so it is no response`);
  return { outcome, choice, response: choice && { ...choice, time: outcome.response?.time, simulated: !!simulated } };
}

/** The key is judged like a real one: it is logged whatever it is, and is a response only if it is valid. */
function simulateKey(stage: Stage, request: KeyTrial, spelling: string | null): KeyOutcome {
  const key = spelling === null ? undefined : (keyName(spelling) ?? spelling);
  const { duration, endsOnResponse, next, keys } = request;
  const time = stage.now();
  const onset = request.onset ?? time;
  const lasts = !endsOnResponse && Number.isFinite(duration);
  const due = lasts ? Math.max(time, onset + duration) : time;
  const promptEnd = next ? stage.flip(next.picture, due) : lasts ? stage.waitUntil(due) : time;
  return {
    onset,
    promptEnd,
    end: lasts && next ? stage.waitUntil(promptEnd + next.listen) : promptEnd,
    keystrokes: key === undefined ? [] : [{ key, down: time, up: time }],
    ...(key !== undefined && keys.includes(key) && { response: { key, time } }),
  };
}
