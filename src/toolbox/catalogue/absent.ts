// The Psychtoolbox calls that have no meaning in a page, and those that Trialdesk is known not to support.
import { withoutEffect } from '../declaration';

export const IGNORED = [
  withoutEffect('Priority', 'A page cannot change its scheduling priority.'),
  withoutEffect('MaxPriority', 'A page has only one priority.'),
  withoutEffect('AssertOpenGL', 'Drawing needs no OpenGL.'),
  withoutEffect('InitializePsychSound', 'Sound needs no setting up.'),
  withoutEffect('ListenChar', "The participant's keys never reach the editor."),
  withoutEffect('FlushEvents', 'There is no character queue: every wait starts afresh.'),
  withoutEffect('commandwindow', 'There is no command window to bring forward.'),
];

const REASONS: readonly (readonly [reason: string, names: string])[] = [
  ['joysticks and gamepads cannot be read', 'vrjoystick Gamepad WinJoystickMex'],
  [
    'the Quest staircase is not included, though its .m files may be put beside the script',
    'QuestCreate QuestUpdate QuestQuantile QuestMean QuestMode QuestSd QuestPdf QuestRecompute QuestSimulate',
  ],
  ['a page cannot reach ports or other hardware', 'IOPort PsychHID Eyelink EyelinkInit Datapixx NetStation io64 outp'],
  ['use easyType for typed answers', 'GetChar CharAvail GetEchoString GetEchoNumber GetString GetNumber Ask'],
  ['use KbQueueCheck', 'KbEventGet KbEventAvail KbEventFlush KbQueueWait'],
  ['use RestrictKeysForKbCheck', 'DisableKeysForKbCheck'],
  ['use rng', 'ClockRandSeed'],
  ['use randi, randsample or Shuffle', 'Randi RandSample Sample RandSel BalanceFactors BalanceTrials'],
  ['use PsychPortAudio or Beeper', 'Snd'],
  ['use DrawFormattedText', 'DrawFormattedText2'],
  [
    "there is no OpenGL: compute the image and use Screen('MakeTexture')",
    'InitializeMatlabOpenGL CreateProceduralGabor CreateProceduralSineGrating',
  ],
];

/** Why each function is not supported, or what to use in its place. A script's own file of that name takes over. */
export const UNSUPPORTED: ReadonlyMap<string, string> = new Map(
  REASONS.flatMap(([reason, names]) => names.split(' ').map((name) => [name, reason] as const)),
);
