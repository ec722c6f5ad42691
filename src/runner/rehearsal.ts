// A simulated run that saves nothing, and reports every screen that a participant would see.
import type { Position } from '../matlab/host';
import type { LoadCommand } from '../protocol/stage';
import type { TrialReport } from '../toolbox/settings';
import type { Picture, Size } from '../trials/picture';
import type { TextBoxView } from '../trials/scene';
import type { Question } from './arguments';
import { Experiment } from './experiment';
import type { RunFailure } from './job';
import { SimulatedParticipant } from './participant';
import { VirtualScene, type Audience } from './virtual-scene';

export interface Frame {
  readonly onset: number;
  readonly duration: number;
  readonly window: Size;
  /** With a slider or draggable objects as they first appear. */
  readonly picture: Picture;
  readonly textBox?: TextBoxView;
  /** The line that flipped it. */
  readonly position?: Position;
}

export interface RehearsedTrial extends TrialReport {
  /** The index of the frame that was showing as the trial began, or -1 with no window. */
  readonly frame: number;
  readonly position?: Position;
}

export interface Rehearsal {
  readonly frames: readonly Frame[];
  readonly trials: readonly RehearsedTrial[];
  readonly assets: readonly LoadCommand[];
  readonly duration: number;
  /** What came before the failure is still reported. */
  readonly failure?: RunFailure;
}

/** An animation flips for ever more frames than anyone would step through. */
const MOST_FRAMES = 100_000;

/** Blocks, so it belongs on a worker thread. `answer` stands in for the researcher at `input()` and for arguments. */
export function rehearse(script: string, answer: (question: Question) => string | undefined): Rehearsal {
  const responder = { kind: 'simulated', behaviour: { accuracy: [{ value: 1 }], missRate: [{ value: 0 }] } } as const;
  const who = { participant: 'preview', participantNumber: 1, mode: 'simulated', seed: 1 } as const;
  const experiment = new Experiment({ ...who, script, args: [], responder });
  const frames: Omit<Frame, 'duration'>[] = [];
  const trials: RehearsedTrial[] = [];
  const assets: LoadCommand[] = [];
  let trialFrame: number | undefined;
  let overlaid = -1;

  const amendLast = (change: (frame: Omit<Frame, 'duration'>) => Partial<Frame>): void => {
    const last = frames.pop();
    if (last) frames.push({ ...last, ...change(last) });
  };
  const audience: Audience = {
    onLoad: (asset) => assets.push(asset),
    onPicture(picture, onset, window) {
      if (frames.length === MOST_FRAMES) throw new Error(`Only the first ${MOST_FRAMES} screens are shown.`);
      frames.push({ picture, onset, window, position: experiment.position });
    },
    onOverlay(ops) {
      if (overlaid !== frames.length)
        amendLast(({ picture }) => ({ picture: { ...picture, ops: [...picture.ops, ...ops] } }));
      overlaid = frames.length;
    },
    onTextBox: (box) => amendLast(({ textBox }) => ({ textBox: textBox ?? box })),
  };
  const scene = new VirtualScene(new SimulatedParticipant(responder.behaviour, who.seed), audience);
  const failure = experiment.run({
    ask: answer,
    link: {
      tell: (command) => scene.tell(command),
      ask(request) {
        if ('duration' in request) trialFrame = frames.length - 1;
        return scene.ask(request);
      },
    },
    report(event) {
      if (event.kind !== 'trial') return;
      trials.push({ ...event.trial, frame: trialFrame ?? frames.length - 1, position: experiment.position });
      trialFrame = undefined;
    },
  });
  const timed = frames.map((frame, i) => ({ ...frame, duration: (frames[i + 1]?.onset ?? scene.now()) - frame.onset }));
  return { frames: timed, trials, assets, duration: scene.now(), failure };
}
