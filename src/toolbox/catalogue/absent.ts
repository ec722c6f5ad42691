// The Psychtoolbox calls that have no meaning in a page, and those that Trialdesk is known not to support.
import { reasonsByName } from '../../matlab/unsupported';
import { withoutEffect } from '../declaration';

export const IGNORED = [
  withoutEffect('Priority', 'A page cannot change its scheduling priority.'),
  withoutEffect('MaxPriority', 'A page has only one priority.'),
  withoutEffect('AssertOpenGL', 'Drawing needs no OpenGL.'),
  withoutEffect('InitializePsychSound', 'Sound needs no setting up.'),
  withoutEffect('PsychDebugWindowConfiguration', 'The pilot panel already shows the experiment beside its code.'),
  withoutEffect('PsychJavaTrouble', 'There is no Java to set up.'),
  withoutEffect('commandwindow', 'There is no command window to bring forward.'),
];

/** Why each function is not supported, or what to use in its place. A script's own file of that name takes over. */
export const UNSUPPORTED = reasonsByName([
  ['joysticks and gamepads cannot be read', 'vrjoystick Gamepad WinJoystickMex'],
  [
    'the Quest staircase is not included, though its .m files may be put beside the script',
    'QuestCreate QuestUpdate QuestQuantile QuestMean QuestMode QuestSd QuestPdf QuestRecompute QuestSimulate',
  ],
  ['a page cannot reach ports or other hardware', 'IOPort PsychHID Eyelink EyelinkInit Datapixx NetStation io64 outp'],
  ['use easyType or GetEchoString for typed answers', 'GetString GetNumber GetKbChar Ask'],
  ['use randsample or Shuffle', 'RandSel URandSel'],
  ['use PsychPortAudio or Beeper', 'Snd'],
  ['use DrawFormattedText', 'DrawFormattedText2'],
  [
    "there is no OpenGL: compute the image and use Screen('MakeTexture')",
    'InitializeMatlabOpenGL CreateProceduralGabor CreateProceduralSineGrating',
  ],
]);
