// Scores with MATLAB functions named on the command line: built in, or in the .m files of a folder.
import { isBuiltIn } from '../analysis/descriptives';
import { scoreSession, type Score } from '../analysis/score';
import type { ScoreOptions } from '../analysis/score-options';
import type { Call } from '../matlab/host';
import { matlabTableOf } from '../model/matlab-table';
import type { Session } from '../model/session';
import type { TrialTable } from '../model/table';
import { is } from '../model/value';
import { basketFrom, measuresIn, summaryFrom } from './matlab-functions';

/** Each function is a name or an anonymous function. Its arguments are a MATLAB cell array, as in `{0.2, 'old'}`. */
export interface ScoreFunctions {
  readonly customBasket?: readonly string[];
  readonly summaryFunc?: string;
  readonly summaryFuncArgs?: string;
  readonly trialSummaryFunc?: string;
  readonly trialSummaryFuncArgs?: string;
}

export type Scorer = (session: Session, options?: ScoreOptions) => Score;

function optionsFrom(functions: ScoreFunctions, call: Call): ScoreOptions {
  function over(
    unnamed: string,
    callee?: string,
    argsText = '{}',
  ): ((trials: TrialTable) => Record<string, number>) | undefined {
    if (callee === undefined) return undefined;
    const args = call.evaluate(argsText, new Map());
    const summarise = summaryFrom(callee, is(args, 'cell') ? args.items : [args], call);
    return (trials) => measuresIn(summarise(matlabTableOf(trials)), unnamed);
  }
  return {
    customBasket: basketFrom(functions.customBasket ?? [], call),
    summaryFunc: over('summary', functions.summaryFunc, functions.summaryFuncArgs),
    trialSummaryFunc: over('auto', functions.trialSummaryFunc, functions.trialSummaryFuncArgs),
  };
}

/** The interpreter is loaded only if a function needs it. What the functions print goes to `print`. */
export async function scorerFor(
  functions: ScoreFunctions,
  folder: string,
  print: (text: string) => void,
): Promise<Scorer> {
  const { customBasket = [], summaryFunc, trialSummaryFunc } = functions;
  if (customBasket.every(isBuiltIn) && (summaryFunc ?? trialSummaryFunc) === undefined) {
    return (session, options) => scoreSession(session, { ...options, customBasket });
  }
  const { withFolder } = await import('../matlab/run');
  return (session, options) =>
    withFolder(folder, { print }, (call) => scoreSession(session, { ...options, ...optionsFrom(functions, call) }));
}
