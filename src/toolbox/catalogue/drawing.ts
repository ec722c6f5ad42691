// Declares Psychtoolbox's helpers for windows, text, colours and rects.
import type { Value } from '../../model/value';
import { defaulted, optional, required, withoutEffect, type Declaration, type Taking } from '../declaration';
import * as t from '../parameter-types';
import { openWindowArgs } from './screen';
import { colour, rects } from './screen-drawing';

const unmirrored = optional(
  t.such(t.flag, '0, as mirrored text is not supported', (flip) => !flip),
  'Only 0 is supported.',
);

export const DrawFormattedText = {
  name: 'DrawFormattedText',
  summary: 'Draws text of several lines, centred and wrapped if wished. `\\n` starts a new line.',
  args: {
    window: required(t.window, 'The window.'),
    text: required(t.either(t.text, t.numbers, 'text'), 'The text, or its character codes.'),
    sx: defaulted(
      t.either(t.number, t.oneOf('center', 'left', 'right', 'centerblock')),
      0,
      'The left edge, or how to align the lines.',
    ),
    sy: optional(t.either(t.number, t.oneOf('center')), "The first line's baseline.", 'the top'),
    color: optional(colour, "Its colour, which becomes the window's text colour.", 'the text colour'),
    wrapat: optional(
      t.such(t.scalar, 'a number, 0 or more', (n) => n >= 0),
      'The most characters in a line.',
      'no limit',
    ),
    flipHorizontal: unmirrored,
    flipVertical: unmirrored,
    vSpacing: defaulted(t.positive, 1, 'Line spacing, as a multiple of the text size.'),
    righttoleft: optional(t.flag, 'Accepted; right-to-left scripts are recognised by themselves.'),
    winRect: optional(t.rect, 'The rect to align the text in.', 'the window'),
  },
  outputs: { nx: 'Where the text ended.', ny: "The last line's baseline.", bounds: 'The rect around the text.' },
  example: "DrawFormattedText(window, 'Press space to begin', 'center', 'center', [255 255 255], 60);",
} satisfies Declaration;

export const sca = { name: 'sca', summary: 'Closes all windows and shows the cursor.', args: {} } satisfies Declaration;

export const PsychDefaultSetup = {
  name: 'PsychDefaultSetup',
  summary: 'At level 2, makes colours run from 0 to 1 in windows opened with `PsychImaging`.',
  args: { level: required(t.count, '0, 1 or 2.') },
} satisfies Declaration;

export const IMAGING = {
  OpenWindow: {
    name: 'OpenWindow',
    parent: 'PsychImaging',
    summary: "Opens the window, as `Screen('OpenWindow')` does.",
    args: openWindowArgs,
    rest: { name: 'hints', help: 'Settings for the graphics card, which have no meaning in a page.' },
    outputs: { window: 'The window.', rect: 'Its rect.' },
  },
  AddTask: {
    name: 'AddTask',
    parent: 'PsychImaging',
    summary: 'Accepts the tasks that only tune the graphics card, which have no effect. Any other is an error.',
    args: {
      channel: required(t.oneOf('General'), 'Where the task applies.'),
      task: required(
        t.oneOf(
          'UseRetinaResolution',
          'UseVirtualFramebuffer',
          'UseFastOffscreenWindows',
          'FloatingPoint32BitIfPossible',
        ),
        'The task.',
      ),
    },
  },
  PrepareConfiguration: withoutEffect(
    'PrepareConfiguration',
    'There is no imaging pipeline to prepare.',
    'PsychImaging',
  ),
} satisfies Record<string, Declaration>;

export const PsychImaging = {
  name: 'PsychImaging',
  summary: 'Opens the window.',
  args: { subcommand: required(t.oneOf(...Object.keys(IMAGING)), 'What to do.') },
  subcommands: Object.values(IMAGING),
} satisfies Declaration;

const shaded = { window: optional(t.count, 'A window or a screen number.') };

function shade(name: string, summary: string): Taking<typeof shaded> {
  return { name, summary, args: shaded, outputs: { level: 'The grey level.' } };
}

export const WhiteIndex = shade('WhiteIndex', 'The number that stands for white.');
export const BlackIndex = shade('BlackIndex', 'The number that stands for black.');
export const GrayIndex = shade('GrayIndex', 'The number that stands for mid grey.');

function constant(name: string): Declaration {
  return { name, summary: "A factor for `Screen('BlendFunction')`.", args: {}, outputs: { factor: 'Its name.' } };
}

export const BLEND_FACTORS = ['GL_SRC_ALPHA', 'GL_ONE_MINUS_SRC_ALPHA', 'GL_ONE', 'GL_ZERO'].map(constant);

const rect = required(rects, 'A rect, or several.');
const oneRect = required(t.rect, 'A rect.');
const [x, y] = [required(t.array, 'Across, in pixels.'), required(t.array, 'Down, in pixels.')];
const moved = { rect: 'The new rect, or rects.' };

const rectAndPoint = { rect, x, y };

function onPoint(name: string, summary: string): Taking<typeof rectAndPoint> {
  return { name, summary, args: rectAndPoint, outputs: moved };
}

export const CenterRectOnPoint = onPoint('CenterRectOnPoint', 'Centres a rect on a point, moving it by whole pixels.');
export const CenterRectOnPointd = onPoint('CenterRectOnPointd', 'Centres a rect exactly on a point.');
export const OffsetRect = onPoint('OffsetRect', 'Moves a rect.');
export const ScaleRect = onPoint('ScaleRect', "Multiplies a rect's coordinates by `x` and `y`.");

export const GrowRect = onPoint('GrowRect', 'Moves the sides of a rect outwards.');
export const InsetRect = onPoint('InsetRect', 'Moves the sides of a rect inwards.');

const SIDES = ['left', 'top', 'right', 'bottom'] as const;

export const RECT_SIDES = SIDES.map((name, i): Declaration => ({
  name: `Rect${name.charAt(0).toUpperCase()}${name.slice(1)}`,
  summary: `The place of the ${name} side in a rect.`,
  args: {},
  outputs: { index: `Always ${i + 1}.` },
}));

const ALIGNMENTS = [...SIDES, 'center'] as const;
const namedAlignment = t.oneOf(...ALIGNMENTS);
const alignment = {
  ...namedAlignment,
  read: (value: Value) => namedAlignment.read(value) ?? ALIGNMENTS[(t.count.read(value) ?? 0) - 1],
};

export const AlignRect = {
  name: 'AlignRect',
  summary: "Moves a rect so that a side, or its centre, lines up with another rect's.",
  args: {
    rect: oneRect,
    fixedRect: oneRect,
    side1: required(alignment, 'What to line up. `RectLeft` and its kin may stand for the names.'),
    side2: optional(alignment, 'What to line up after that.'),
  },
  outputs: { rect: 'The new rect.' },
  example: "place = AlignRect([0 0 200 100], screenRect, 'center', 'top');",
} satisfies Declaration;

export const RectOfMatrix = {
  name: 'RectOfMatrix',
  summary: 'The rect that an image fills.',
  args: { image: required(t.array, 'The image.') },
  outputs: { rect: '`[0 0 width height]`.' },
} satisfies Declaration;

const side = required(t.number, 'In pixels.');

export const SetRect = {
  name: 'SetRect',
  summary: 'Makes a rect from its sides.',
  args: { left: side, top: side, right: side, bottom: side },
  outputs: { rect: 'The rect.' },
} satisfies Declaration;

export const WindowCenter = {
  name: 'WindowCenter',
  summary: 'The centre of a window, in whole pixels.',
  args: { window: required(t.count, 'A window or a screen number.') },
  outputs: { x: 'Across.', y: 'Down.' },
} satisfies Declaration;

export const CenterRect = {
  name: 'CenterRect',
  summary: 'Centres a rect in another, moving it by whole pixels.',
  args: { rect: oneRect, fixedRect: oneRect },
  outputs: { rect: 'The new rect.', dx: 'How far it moved across.', dy: 'How far it moved down.' },
} satisfies Declaration;

function centre(name: string, summary: string): Taking<{ rect: typeof rect }> {
  return { name, summary, args: { rect }, outputs: { x: 'Across.', y: 'Down.' } };
}

export const RectCenter = centre('RectCenter', 'The centre of a rect, in whole pixels.');
export const RectCenterd = centre('RectCenterd', 'The exact centre of a rect.');

function measure(name: string, summary: string, outputs: Record<string, string>): Taking<{ rect: typeof oneRect }> {
  return { name, summary, args: { rect: oneRect }, outputs };
}

export const RectWidth = measure('RectWidth', 'The width of a rect.', { width: 'In pixels.' });
export const RectHeight = measure('RectHeight', 'The height of a rect.', { height: 'In pixels.' });
export const RectSize = measure('RectSize', 'The size of a rect.', { width: 'In pixels.', height: 'In pixels.' });

export const IsInRect = {
  name: 'IsInRect',
  summary: 'Whether a point is inside a rect or on its edge.',
  args: { x: required(t.scalar, 'Across.'), y: required(t.scalar, 'Down.'), rect: oneRect },
  outputs: { inside: 'True or false.' },
} satisfies Declaration;
