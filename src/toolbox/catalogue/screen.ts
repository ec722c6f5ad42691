// Declares Psychtoolbox's Screen and its subcommands for windows and the display.
import { defaulted, optional, required, withoutEffect, type Declaration } from '../declaration';
import * as t from '../parameter-types';
import { colour, command, DRAWING, hints, window } from './screen-drawing';

const parent = 'Screen';

const windowOrScreen = required(t.count, 'A window, a texture or a screen number.');
export const openWindowArgs = {
  screen: optional(t.count, 'The screen number. There is one stage, whatever it says.'),
  color: optional(colour, 'The background.', 'white'),
  rect: optional(
    t.such(t.rect, 'a rect with a width and height', ([left, top, right, bottom]) => right > left && bottom > top),
    "The window's size. It is centred on the stage.",
    'the whole stage',
  ),
};

export const SCREEN = {
  OpenWindow: command({
    name: 'OpenWindow',
    summary: 'Opens the window that the participant sees.',
    args: openWindowArgs,
    rest: hints,
    outputs: { window: 'The window.', rect: 'Its rect.' },
    example: "[window, rect] = Screen('OpenWindow', 0, [128 128 128]);",
  }),
  OpenOffscreenWindow: command({
    name: 'OpenOffscreenWindow',
    summary: 'Opens a window to draw in ahead of time, for `DrawTexture` or `next_window`.',
    args: { ...openWindowArgs, screen: required(t.integer, 'The window or screen it is for.') },
    rest: hints,
    outputs: { window: 'The offscreen window.', rect: 'Its rect.' },
  }),
  Flip: command({
    name: 'Flip',
    summary: 'Shows what has been drawn, on the next frame, and returns the time of that frame.',
    args: {
      window,
      when: optional(t.time, 'Show it on the first frame at or after this time.', 'the next frame'),
      dontclear: defaulted(t.count, 0, '1 keeps the drawing for the next flip.'),
    },
    rest: hints,
    outputs: {
      vbl: 'The time of the frame.',
      onset: 'The same.',
      finished: 'The same.',
      missed: 'Above 0 if the frame came later than `when` asked for.',
      beampos: 'Always -1.',
    },
    example: "onset = Screen('Flip', window);",
  }),
  Close: command({
    name: 'Close',
    summary: 'Closes windows or textures.',
    args: { handles: optional(t.numbers, 'What to close.', 'all textures and offscreen windows') },
  }),
  CloseAll: command({ name: 'CloseAll', summary: 'Closes all windows and textures.', args: {} }),
  Screens: command({
    name: 'Screens',
    summary: 'Lists the screens.',
    args: {},
    rest: hints,
    outputs: { screens: 'Always 0: there is one stage.' },
  }),
  Windows: command({
    name: 'Windows',
    summary: 'Lists the open windows and textures.',
    args: {},
    outputs: { handles: 'Their numbers.' },
  }),
  Rect: command({
    name: 'Rect',
    summary: 'The rect of a window, texture or screen.',
    args: { window: windowOrScreen },
    rest: hints,
    outputs: { rect: '`[0 0 width height]`.' },
  }),
  GlobalRect: command({
    name: 'GlobalRect',
    summary: 'The same as `Rect`.',
    args: { window: windowOrScreen },
    outputs: { rect: '`[0 0 width height]`.' },
  }),
  PixelSize: command({
    name: 'PixelSize',
    summary: 'The bits of one pixel.',
    args: { window: windowOrScreen },
    outputs: { bits: 'Always 24.' },
  }),
  WindowSize: command({
    name: 'WindowSize',
    summary: 'The size of a window, texture or screen.',
    args: { window: windowOrScreen },
    rest: hints,
    outputs: { width: 'In pixels.', height: 'In pixels.' },
  }),
  Resolution: command({
    name: 'Resolution',
    summary: "The stage's size and refresh rate. A page cannot change them, and asking to draws a warning.",
    args: { screen: windowOrScreen },
    rest: { name: 'mode', help: 'A new width, height and rate.' },
    outputs: { resolution: 'A struct with `width`, `height`, `pixelSize` and `hz`.' },
  }),
  GetFlipInterval: command({
    name: 'GetFlipInterval',
    summary: 'The length of one frame.',
    args: { window },
    rest: hints,
    outputs: { interval: 'In seconds.', samples: 'Always 0: nothing is measured anew.', sd: 'Always 0.' },
  }),
  FrameRate: command({
    name: 'FrameRate',
    summary: 'The refresh rate.',
    args: { window: windowOrScreen },
    rest: hints,
    outputs: { hz: 'Frames a second.' },
  }),
  NominalFrameRate: command({
    name: 'NominalFrameRate',
    summary: 'The refresh rate, as a whole number.',
    args: { window: windowOrScreen },
    rest: hints,
    outputs: { hz: 'Frames a second.' },
  }),
  ColorRange: command({
    name: 'ColorRange',
    summary: 'Gets or sets the number that stands for full intensity.',
    args: { window, maximum: optional(t.positive, 'Usually 255 or 1.', 'unchanged') },
    rest: hints,
    outputs: { old: 'The setting before the call.' },
  }),
  ...DRAWING,
  Preference: withoutEffect('Preference', 'A page has no sync tests or driver settings to adjust.', parent),
  DrawingFinished: withoutEffect('DrawingFinished', 'Drawing is sent to the page with the flip.', parent),
  PreloadTextures: withoutEffect('PreloadTextures', 'Textures are loaded when they are made.', parent),
};

export const Screen = {
  name: parent,
  summary: 'Opens the window, draws in it and shows the drawing.',
  args: { subcommand: required(t.oneOf(...Object.keys(SCREEN)), 'What to do.') },
  subcommands: Object.values(SCREEN),
} satisfies Declaration;
