// Sets up, starts and ends sessions.
import { basename } from 'node:path';
import type { Call } from '../../matlab/host';
import { withParams } from '../../model/datastruct-edits';
import { InputError } from '../../model/errors';
import { struct, type Struct, type Table, type Value } from '../../model/value';
import { count } from '../../model/words';
import { isEmpty, shown, type Warn } from '../arguments';
import * as declared from '../catalogue/sessions';
import type { Context } from '../context';
import type { ArgumentsOf } from '../declaration';
import { ifAsked, implement, type Implementation } from '../implement';
import { keyNamed, keyChoices } from '../keys/choices';
import * as t from '../parameter-types';
import { drawParagraph } from '../screen/text-layout';
import { NO_PARTICIPANT, tidyId } from '../settings';
import { emptyTrials, trialDefaults, type TrialType } from './columns';
import { Design } from './design';
import { emptyMap, makeMap } from './maps';
import { optionsOf, paramsOf } from './params';
import type { OpenSession } from './sessions';

type InitArguments = ArgumentsOf<typeof declared.initEasyKeys>;

/** Long enough to read before the script ends and the window closes. */
const CLOSING_MESSAGE_SECONDS = 2;

export function sessionFunctions(context: Context): Implementation[] {
  const init = (declaration: typeof declared.initEasyKeys, type: TrialType): Implementation =>
    implement(declaration, (args, call, warn) => initSession(context, type, args, call, warn));
  return [
    init(declared.initEasyKeys, 'easyKeys'),
    init(declared.initEasyType, 'easyType'),
    init(declared.initEasyScale, 'easyScale'),
    implement(declared.makeMap, ({ descriptors, values, inputs, map }) => map ?? makeMap(descriptors, values, inputs)),
    implement(declared.participantId, () => context.settings.run.participant),
    implement(declared.startSession, ({ datastruct, rest }) => startSessions(context, [datastruct, ...rest])),
    implement(declared.endSession, ({ datastruct, rest }, call) => {
      const last = rest.at(-1) ?? NaN;
      const message = isEmpty(last) ? '' : t.text.read(last);
      const ended = endSessions(context, [datastruct, ...(message === undefined ? rest : rest.slice(0, -1))]);
      if (message) showClosingMessage(context, message, call);
      return ifAsked(call, ended);
    }),
  ];
}

/** Faults that would otherwise show only in mid-session, or in the analysis. */
function checkOptions({ windows }: Context, type: TrialType, args: InitArguments, call: Call): void {
  if (type === 'easyKeys' && args.default_respmap) keyChoices(args.default_respmap);
  args.exit_keys.forEach((key) => keyNamed(key, 'exit_keys'));
  if (args.parent_window) windows.onscreen(args.parent_window);
  for (const name of ['draw_func', 'input_func', 'display_func', 'trial_summary_func'] as const) {
    const callee = args[name];
    if (typeof callee === 'string' && !call.hasFunction(callee)) {
      throw new InputError(`${name} must be a function name or handle, and there is no function '${callee}'`);
    }
  }
}

function condmapsOf({ condmap, factor_names: names }: InitArguments): Table[] {
  if (condmap && names && condmap.length !== names.length) {
    throw new InputError(
      `factor_names must have one name for each of ${count(condmap.length, 'condmap')}, not ${names.length}`,
    );
  }
  return condmap ?? (names ?? ['cond']).map(() => emptyMap());
}

function initSession(context: Context, type: TrialType, args: InitArguments, call: Call, warn: Warn): Struct {
  checkOptions(context, type, args, call);
  const { stage, settings, sessions } = context;
  const participant = settings.forceParticipant ? settings.run.participant : tidyId(args.ppt_name);
  const condmaps = condmapsOf(args);
  const design = new Design(args.stimmap ?? emptyMap(), condmaps);
  const defaults = trialDefaults(type, participant, args.default_respmap);
  const onset = args.exp_onset ?? stage.time;
  const fields = {
    params: NaN,
    info: infoOf(context),
    type,
    ...design.fields(),
    trials: emptyTrials(defaults, condmaps.length),
  };
  const datastruct = withParams(struct(Object.entries(fields)), {
    exp_name: args.exp_name,
    ppt_name: participant,
    invoking_function: basename(call.position().file, '.m'),
    type,
    origin: settings.mode,
    ...paramsOf(args),
    exp_onset: onset,
    exp_offset: NaN,
  });
  const session = sessions.add({
    experiment: args.exp_name,
    participant,
    named: args.ppt_name,
    saveDir: args.save_dir && call.resolvePath(args.save_dir),
    datastruct,
    defaults,
    design,
    hasFixedOnset: args.exp_onset !== undefined,
  });
  session.recorder.append({ record: 'start', exp_onset: onset });
  if (settings.mode === 'participant' && !settings.resume) warnOfMixUps(context, session, warn);
  return session.datastruct;
}

/** A wrong id is cheap to mend now, and dear once the participant has gone. */
function warnOfMixUps({ settings, sessions }: Context, session: OpenSession, warn: Warn): void {
  const { participant, experiment } = session;
  const started = settings.run.participant;
  if (started !== participant && started !== NO_PARTICIPANT) {
    warn(
      `the run was started for '${started}', but the script names '${participant}', so the session is saved as theirs`,
    );
  }
  const earlier = sessions.earlierBeside(session).length;
  if (earlier > 0)
    warn(`'${participant}' already has ${count(earlier, 'session')} of ${experiment}; this one is saved as another`);
}

function infoOf({ stage, settings }: Context): Struct {
  const { width, height, refreshHz: hz } = stage.display();
  const display = struct(Object.entries({ width, height, hz }));
  return struct(
    Object.entries({ software: 'Trialdesk', computer: process.platform, display, seed: settings.run.seed }),
  );
}

function asDatastruct(value: Value): Struct {
  const datastruct = t.datastruct.read(value);
  if (!datastruct) throw new InputError(`expected ${t.datastruct.accepts}, not ${shown(value)}`);
  return datastruct;
}

function startSessions({ stage, sessions }: Context, values: readonly Value[]): Struct[] {
  const now = stage.now();
  return values.map(asDatastruct).map((datastruct) => {
    const { hasFixedOnset, recorder } = sessions.of(datastruct);
    if (hasFixedOnset) return datastruct;
    recorder.append({ record: 'start', exp_onset: now });
    return withParams(datastruct, { exp_onset: now });
  });
}

function endSessions({ stage, sessions }: Context, values: readonly Value[]): Struct[] {
  const now = stage.now();
  return values.map(asDatastruct).map((datastruct) => {
    const { exp_onset = NaN } = optionsOf(datastruct);
    sessions.of(datastruct).recorder.append({ record: 'end', exp_onset, exp_offset: now });
    return withParams(datastruct, { exp_offset: now });
  });
}

function showClosingMessage({ stage, windows }: Context, message: string, call: Call): void {
  call.print(`${message.replaceAll('\\n', '\n')}\n`);
  const window = windows.current;
  if (!window) return;
  drawParagraph(stage, window, message, window.rect);
  windows.flip(window);
  stage.wait(CLOSING_MESSAGE_SECONDS);
}
