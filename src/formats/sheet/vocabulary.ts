// The names that researchers give their columns. Patterns match a header's key: lower case, letters and digits only.
import { keyOf } from './sheet';

/** For each role, patterns from the surest to the least sure. */
export const ROLE_NAMES = {
  rt: [
    /^(rts?|(reaction|response|resp)times?|(response)?latency|reaktionszeit)(in)?(m?s|m?secs?|(milli)?seconds|millis)?\d?$/,
  ],
  acc: [/^(acc|accuracy|(is|was)?correct|corr|correctness|iscorr|korrekt|richtig)\d?$/],
  cond: [
    /^(cond|condstr|conditions?|cond(ition)?(name|label)|congruenc[ye]|(is)?congruent|compatibility|bedingung)\d?$/,
    /^(trialtype|stim(ulus)?type)$/,
  ],
  stim: [/^(stim|stimulus|stim(ulus)?(name|file))$/, /^(item|itemname|word|image|picture)$/, /^(stim|item)id$/],
  participant: [
    /^(participant|subject|subj|sub|ppt|pp|vp|vpn|probanden?)(id|nr|no|num|number|code|name)?$|^(pid|pno|sid)$/,
    /^(id|pseudonym|prolificp?id|workerid)$/,
  ],
  experiment: [/^(experiment|exp)(name)?$/],
  session: [/^(session|sess|ses)(id|nr|no|num|number)?$/],
  block: [/^block(nr|no|num|number)?$/],
  response: [/^(resp|response)$/],
  rating: [/^(rating|confidence|score)$|(rating|confidence|sliderresponse)$/],
} as const satisfies Record<string, readonly RegExp[]>;

export type NamedRole = keyof typeof ROLE_NAMES;

/** Words that make a header a possible reaction time or accuracy, as in `key_resp.rt` or `probeACC`. */
const ROLE_WORDS = {
  rt: /(^| )(rt[a-z]?|latency|(reaction|response) ?time)( |$)/,
  acc: /(^| )(acc|accuracy|corr|correct)( |$)/,
} as const;

/** Words that mark something derived from a measure, or a setting, and not the measure itself. */
const OTHER_WORDS = {
  rt: /(^| )(mean|avg|average|median|sd|total|sum|log|z|prev|previous|last|min|max|limit|deadline|cutoff|rt ?time)( |$)/,
  acc: /(^| )(mean|avg|average|total|sum|n|num|count|percent|pct|prop|prev|previous|last)( |$)|(corr|correct) (ans|answer|resp|response|key|button|choice|side)/,
} as const;

export function wordsOf(name: string): string {
  return name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .replace(/\P{L}+/gu, ' ')
    .trim();
}

export function hintsAt(role: 'rt' | 'acc', name: string): boolean {
  const words = wordsOf(name);
  return ROLE_WORDS[role].test(words) && !OTHER_WORDS[role].test(words);
}

/** The name suggests reaction times or accuracy. */
export function namesMeasure(name: string): boolean {
  const key = keyOf(name);
  return ROLE_NAMES.rt[0].test(key) || ROLE_NAMES.acc[0].test(key) || hintsAt('rt', name) || hintsAt('acc', name);
}

const ALL_PATTERNS: readonly RegExp[] = [...Object.values(ROLE_NAMES).flat(), /^(trial|onset|duration)$/];

export function isKnownName(name: string): boolean {
  if (name.length > 80) return false;
  const key = keyOf(name);
  return ALL_PATTERNS.some((pattern) => pattern.test(key)) || namesMeasure(name);
}
