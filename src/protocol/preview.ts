// A script's storyboard, and the calls between the extension and the preview panel that shows it.
import type { Note } from '../model/session';
import type { Picture, Size } from '../trials/picture';
import type { TextBox } from '../trials/trial';
import type { ScriptLine } from './pilot';
import type { LoadCommand } from './stage';

/** All that it takes to paint a screen. A slider or the objects to drag are among its operations. */
export interface Still extends Picture {
  readonly window: Size;
  readonly textBox?: TextBox;
}

export interface PreviewedTrial {
  /** Counted from 1 through the whole run. */
  readonly number: number;
  readonly line?: ScriptLine;
  /** The keys that count. Absent unless the response is a key press. */
  readonly keys?: readonly string[];
  /** Keys, answers or values. `null` is withholding a response. Empty when any response is correct. */
  readonly correct: readonly (string | null)[];
  /** These three are absent for a trial that the script does not save. */
  readonly stim?: string;
  /** The trial's level of each factor, joined. Empty for no condition. */
  readonly condition?: string;
  readonly nesting?: readonly number[];
}

/** A screen stays until the participant acts, or for `limit` seconds, which may be `Infinity`. */
export interface Pace {
  /** Such as "space" or "answered". */
  readonly until: string;
  readonly limit: number;
}

export interface Screen {
  /** The number of its `Still`. Absent when the script has no window. */
  readonly still?: number;
  readonly onset: number;
  readonly duration: number;
  /** The line that showed it. */
  readonly line?: ScriptLine;
  readonly pace?: Pace;
  /** The script checks the keys or the mouse itself, so the duration may depend on the participant. */
  readonly polled?: boolean;
  readonly hasSound?: boolean;
  /** How many frames it stands for, if it is an animation. */
  readonly frames?: number;
  /** The trial that starts on it. */
  readonly trial?: PreviewedTrial;
}

export interface DesignCell {
  readonly levels: readonly string[];
  readonly trials: number;
  /** In the order of the design's `blocks`. */
  readonly byBlock: readonly number[];
}

export interface Design {
  readonly experiment: string;
  readonly factors: readonly string[];
  /** The first elements of the trials' nesting, where it has more than one. */
  readonly blocks: readonly number[];
  readonly cells: readonly DesignCell[];
}

export type Ending =
  | { readonly kind: 'running' | 'completed' }
  /** `cut` is a run that the preview ended, as too long or endless. */
  | { readonly kind: 'failed' | 'cut'; readonly reason: string; readonly line?: ScriptLine }
  /** The script needs an answer, to `input()` or for an argument. */
  | { readonly kind: 'asking'; readonly prompt: string };

export interface Storyboard {
  readonly screens: readonly Screen[];
  readonly designs: readonly Design[];
  /** The running time of the simulated participant, as far as the run got. */
  readonly seconds: number;
  readonly notes: readonly Note[];
  readonly ending: Ending;
}

/** What the researcher can change about the simulated run. */
export interface PreviewChoices {
  readonly seed: number;
  readonly makesMistakes: boolean;
  /** By prompt. */
  readonly answers: ReadonlyMap<string, string>;
}

/** How long the simulated participant takes over every response, in seconds. */
export const RESPONSE_TIME = 0.6;

export interface Preview {
  /** Runs are numbered, so that the page never paints one run's screen with another's pictures. */
  readonly run: number;
  readonly script: string;
  readonly choices: PreviewChoices;
  readonly storyboard: Storyboard;
}

/** Stills and images stay in the extension until they scroll into view. Those of an earlier run are gone. */
export interface PreviewHost {
  /** For a page that has been loaded again, as when its tab moves to another window. */
  latest(): Preview | undefined;
  still(run: number, still: number): Still | undefined;
  image(run: number, asset: number): LoadCommand | undefined;
  rerun(choices: PreviewChoices): void;
  /** Points the line out in the editor, and leaves the keyboard in the panel. */
  markLine(line: ScriptLine): void;
  showLine(line: ScriptLine): Promise<void>;
  pilot(): Promise<void>;
}

export interface PreviewView {
  /** A run has started. What is on show stays until there is something newer. */
  begin(): void;
  show(preview: Preview): void;
  select(screen: number): void;
}
