// Declares the subcommands of Screen that draw shapes, text and images.
import {
  defaulted,
  optional,
  required,
  type Declaration,
  type Parameter,
  type ParameterType,
  type Taking,
} from '../declaration';
import * as t from '../parameter-types';

const parent = 'Screen';

export const colour = t.such(t.numbers, 'a colour: a grey level, [r g b] or [r g b a]', ({ length }) =>
  [1, 3, 4].includes(length),
);
const colours = t.such(t.array, 'a colour, or a matrix with a colour in each column', ({ dims, data }) =>
  [1, 3, 4].includes(data.length) ? true : dims[0] === 3 || dims[0] === 4,
);
export const rects = t.such(t.array, 'a rect [left top right bottom], or a matrix of rects', ({ dims }) =>
  dims.includes(4),
);
const points = t.such(
  t.array,
  'a matrix with an [x; y] in each column',
  ({ dims, data }) => dims[0] === 2 || data.length === 2,
);
export const image = t.such(
  t.array,
  'an image: a height × width array with 1 to 4 planes',
  ({ dims, data }) => data.length > 0 && dims.length <= 3 && (dims[2] ?? 1) <= 4,
);

export const window = required(t.window, 'The window.');
const color = optional(colours, 'The colour, or one for each shape.', 'white');
const shapeRects = optional(rects, 'Where to draw: one rect, or one in each column.', 'the whole window');
const penWidth = defaulted(t.numbers, [1], 'The width of the line, in pixels.', '1');
const center = optional(t.numbers, 'The `[x y]` that the points are measured from.', '[0 0]');
const corners = required(
  t.such(t.array, 'a matrix with an [x y] in each row', ({ dims }) => dims[1] === 2),
  'The corners.',
);
export const hints = { name: 'hints', help: 'Settings for the graphics card, which have no meaning in a page.' };

export function command<const D extends Declaration>(declaration: D): D {
  return { ...declaration, parent };
}

const filled = { window, color, rect: shapeRects };
const outlined = { ...filled, penWidth };

function textSetting<T>(
  name: string,
  what: string,
  type: ParameterType<T>,
  help: string,
): Taking<{ window: typeof window; value: Parameter<T | undefined> }> {
  const args = { window, value: optional(type, help, 'unchanged') };
  return {
    name,
    parent,
    summary: `Gets or sets ${what}.`,
    args,
    rest: hints,
    outputs: { old: 'The setting before the call.' },
  };
}

const arcArgs = {
  window,
  color,
  rect: optional(t.rect, "The oval's rect.", 'the whole window'),
  startAngle: required(t.number, 'Degrees clockwise from the top.'),
  arcAngle: required(t.number, 'Degrees to sweep.'),
};

const imageData = required(image, 'Grey, grey and alpha, RGB or RGBA planes, as `imread` gives them.');

const textureArgs = {
  window,
  texture: required(t.numbers, 'The texture, or several. An offscreen window can only be placed and scaled.'),
  sourceRect: optional(rects, 'The part to draw.', 'all of it'),
  destinationRect: optional(rects, 'Where to draw it.', 'centred, at its own size'),
  rotationAngle: optional(t.numbers, 'Degrees clockwise.', '0'),
  filterMode: optional(t.numbers, '0 for sharp pixels, 1 for smooth scaling.', '1'),
  globalAlpha: optional(t.numbers, 'Opacity, from 0 to 1.', '1'),
  modulateColor: optional(colours, 'A colour to multiply it by.'),
  textureShader: optional(
    t.such(t.count, '0, as there are no shaders', (n) => n === 0),
    'Only 0 is supported.',
  ),
  specialFlags: optional(
    t.such(t.count, '0, as no flags are supported', (n) => n === 0),
    'Only 0 is supported.',
  ),
};

export const DRAWING = {
  FillRect: command({
    name: 'FillRect',
    summary: 'Fills rectangles. With no rect, it also sets the background.',
    args: filled,
  }),
  FrameRect: command({ name: 'FrameRect', summary: 'Outlines rectangles.', args: outlined }),
  FillOval: command({ name: 'FillOval', summary: 'Fills ovals.', args: filled, rest: hints }),
  FrameOval: command({ name: 'FrameOval', summary: 'Outlines ovals.', args: outlined, rest: hints }),
  FillArc: command({ name: 'FillArc', summary: 'Fills a slice of an oval.', args: arcArgs }),
  FrameArc: command({
    name: 'FrameArc',
    summary: 'Draws an arc of an oval.',
    args: { ...arcArgs, penWidth },
    rest: hints,
  }),
  DrawArc: command({ name: 'DrawArc', summary: 'Draws an arc of an oval, one pixel wide.', args: arcArgs }),
  FillPoly: command({
    name: 'FillPoly',
    summary: 'Fills a polygon.',
    args: { window, color, points: corners },
    rest: hints,
  }),
  FramePoly: command({
    name: 'FramePoly',
    summary: 'Outlines a polygon.',
    args: { window, color, points: corners, penWidth },
  }),
  DrawLine: command({
    name: 'DrawLine',
    summary: 'Draws a line.',
    args: {
      window,
      color,
      fromH: required(t.number, 'The x of its start.'),
      fromV: required(t.number, 'The y of its start.'),
      toH: required(t.number, 'The x of its end.'),
      toV: required(t.number, 'The y of its end.'),
      penWidth,
    },
  }),
  DrawLines: command({
    name: 'DrawLines',
    summary: 'Draws several lines.',
    args: { window, xy: required(points, 'The start and end of each line, in turn.'), width: penWidth, color, center },
    rest: hints,
  }),
  DrawDots: command({
    name: 'DrawDots',
    summary: 'Draws dots.',
    args: {
      window,
      xy: required(points, 'Their centres.'),
      size: defaulted(t.numbers, [1], 'Their diameter in pixels, or one for each.', '1'),
      color,
      center,
      dotType: defaulted(t.count, 0, '0 or 4 for squares; 1, 2 or 3 for circles.'),
    },
    rest: hints,
  }),
  DrawText: command({
    name: 'DrawText',
    summary: 'Draws one line of text.',
    args: {
      window,
      text: required(t.either(t.text, t.numbers, 'text'), 'The text, or its character codes.'),
      x: optional(t.number, 'Its left edge.', 'where the last text ended'),
      y: optional(t.number, 'Its top edge.', 'where the last text ended'),
      color: optional(colour, "Its colour, which becomes the window's text colour.", 'the text colour'),
      backgroundColor: optional(colour, 'A colour to fill behind it.'),
      yIsBaseline: defaulted(t.flag, false, 'Whether `y` is the baseline and not the top.'),
      swapTextDirection: optional(t.flag, 'Accepted; right-to-left scripts are recognised by themselves.'),
    },
    outputs: { x: 'Where the text ended.', y: 'The `y` it was drawn at.', height: 'Its height.' },
  }),
  TextBounds: command({
    name: 'TextBounds',
    summary: 'Measures one line of text.',
    args: {
      window,
      text: required(t.either(t.text, t.numbers, 'text'), 'The text, or its character codes.'),
      x: defaulted(t.number, 0, 'Its left edge.'),
      y: defaulted(t.number, 0, 'Its top edge.'),
    },
    outputs: { size: '`[0 0 width height]`.', bounds: 'The same rect at `x` and `y`.' },
  }),
  TextSize: textSetting('TextSize', 'the size of text', t.positive, 'In pixels.'),
  TextFont: textSetting('TextFont', 'the font', t.text, "The font's name."),
  TextStyle: textSetting('TextStyle', 'the style of text', t.count, 'The sum of 1 for bold, 2 italic, 4 underlined.'),
  TextColor: textSetting('TextColor', 'the colour of text', colour, 'The colour.'),
  MakeTexture: command({
    name: 'MakeTexture',
    summary: 'Prepares an image for drawing.',
    args: { window, image: imageData },
    rest: hints,
    outputs: { texture: 'The texture.' },
    example: "texture = Screen('MakeTexture', window, imread('cat.png'));",
  }),
  DrawTexture: command({ name: 'DrawTexture', summary: 'Draws a texture.', args: textureArgs }),
  DrawTextures: command({ name: 'DrawTextures', summary: 'Draws several textures.', args: textureArgs }),
  PutImage: command({
    name: 'PutImage',
    summary: 'Draws an image that is not yet a texture. For exact onsets, make textures beforehand.',
    args: { window, image: imageData, rect: textureArgs.destinationRect },
  }),
  CopyWindow: command({
    name: 'CopyWindow',
    summary: 'Draws an offscreen window or a texture in another window.',
    args: {
      source: required(t.window, 'What to draw.'),
      window,
      sourceRect: textureArgs.sourceRect,
      destinationRect: optional(rects, 'Where to draw it.', 'the whole window'),
    },
  }),
  BlendFunction: command({
    name: 'BlendFunction',
    summary: 'Accepts the usual alpha blending, which is always on. Any other blending is an error.',
    args: {
      window,
      source: optional(t.text, '`GL_SRC_ALPHA` or `GL_ONE`.'),
      destination: optional(t.text, '`GL_ONE_MINUS_SRC_ALPHA` or `GL_ZERO`.'),
    },
    outputs: { source: "`'GL_SRC_ALPHA'`.", destination: "`'GL_ONE_MINUS_SRC_ALPHA'`." },
  }),
};
