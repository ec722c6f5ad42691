// Screen, and the functions around it that open, measure, flip and close windows.
import { InputError } from '../../model/errors';
import { struct, type Value } from '../../model/value';
import * as drawing from '../catalogue/drawing';
import { SCREEN, Screen } from '../catalogue/screen';
import { easyLaunch } from '../catalogue/sessions';
import type { Context } from '../context';
import type { ArgumentsOf } from '../declaration';
import { deviceOfType } from '../devices/lookup';
import { ignore, implement, withSubcommands, type Implementation } from '../implement';
import { rowVector } from '../values';
import { colourOf, FULL, standsOutOn, WHITE } from './colours';
import { centreOf, rectOfSize, sizeOfRect } from './geometry';
import { shapeCommands } from './shapes';
import type { Surface } from './surface';
import { formattedText, textCommands } from './text';
import { textureCommands } from './textures';
import type { Windows } from './windows';

const DARK_GREY = [48];
const PIXEL_BITS = 24;

const handleAndRect = ({ handle, rect }: Surface): Value[] => [handle, rowVector(rect)];

function openWindow(windows: Windows, { color, rect }: ArgumentsOf<typeof SCREEN.OpenWindow>, range: number): Value[] {
  return handleAndRect(windows.openWindow(color ? colourOf(color, range) : WHITE, range, rect && sizeOfRect(rect)));
}

function windowCommands({ stage, windows }: Context): Implementation[] {
  return [
    implement(SCREEN.OpenWindow, (args) => openWindow(windows, args, FULL)),
    implement(SCREEN.OpenOffscreenWindow, ({ screen, color, rect }) => {
      const range = windows.current?.colorRange ?? FULL;
      const size = rect ? sizeOfRect(rect) : (windows.current?.size ?? windows.sizeOf(screen));
      return handleAndRect(windows.openOffscreen(color ? colourOf(color, range) : WHITE, range, size));
    }),
    implement(SCREEN.Flip, ({ window, when, dontclear }, call) => {
      const time = windows.flip(windows.onscreen(window), when && when > 0 ? when : undefined, dontclear > 0);
      if (call.nargout < 4) return [time, time, time];
      const frame = 1 / stage.display().refreshHz;
      return [time, time, time, when && when > 0 ? time - when - frame : 0, -1];
    }),
    implement(SCREEN.Close, ({ handles = windows.handles.filter((handle) => handle !== windows.current?.handle) }) =>
      handles.forEach((handle) => windows.close(handle)),
    ),
    implement(SCREEN.CloseAll, () => windows.closeAll()),
    implement(SCREEN.ColorRange, (args) => {
      const window = windows.surface(args.window);
      const before = window.colorRange;
      window.colorRange = args.maximum ?? before;
      return before;
    }),
    implement(SCREEN.BlendFunction, ({ source = 'GL_ONE', destination = 'GL_ZERO' }) => {
      const usual = ['GL_SRC_ALPHA', 'GL_ONE_MINUS_SRC_ALPHA'];
      if ([usual.join(), 'GL_ONE,GL_ZERO'].includes([source, destination].join())) return usual;
      throw new InputError(`blending by ${source} and ${destination} is not supported, only by ${usual.join(' and ')}`);
    }),
  ];
}

function displayCommands({ stage, windows }: Context): Implementation[] {
  return [
    implement(SCREEN.Screens, () => 0),
    implement(SCREEN.Windows, () => rowVector(windows.handles)),
    ...[SCREEN.Rect, SCREEN.GlobalRect].map((command) =>
      implement(command, ({ window }) => rowVector(rectOfSize(windows.sizeOf(window)))),
    ),
    implement(SCREEN.PixelSize, () => PIXEL_BITS),
    implement(SCREEN.WindowSize, ({ window }) => [windows.sizeOf(window).width, windows.sizeOf(window).height]),
    implement(SCREEN.GetFlipInterval, () => [1 / stage.display().refreshHz, 0, 0]),
    implement(SCREEN.FrameRate, () => stage.display().refreshHz),
    implement(SCREEN.NominalFrameRate, () => Math.round(stage.display().refreshHz)),
    implement(SCREEN.Resolution, ({ rest }, _, warn) => {
      const { width, height, refreshHz: hz } = stage.display();
      if (rest.length > 0) warn(`a page cannot change the display, which stays ${width} × ${height}`);
      return struct(Object.entries({ width, height, pixelSize: PIXEL_BITS, hz }));
    }),
  ];
}

export function screenFunctions(context: Context): Implementation[] {
  const { windows } = context;
  const commands = [windowCommands, displayCommands, textCommands, textureCommands].flatMap((each) => each(context));
  return [
    withSubcommands(Screen, [...commands, ...shapeCommands(windows)]),
    withSubcommands(drawing.PsychImaging, [
      implement(drawing.IMAGING.OpenWindow, (args) => openWindow(windows, args, windows.imagingColorRange)),
      ignore(drawing.IMAGING.AddTask),
    ]),
    formattedText(context),
    implement(
      easyLaunch,
      ({ background = DARK_GREY, text_color: colour, text_size: size, font, device_type: type }) => {
        const window = windows.openWindow(colourOf(background, FULL), FULL);
        window.textColor = colour ? colourOf(colour, FULL) : standsOutOn(window.background);
        window.font = { family: font ?? window.font.family, size };
        return [window.handle, deviceOfType(type).id, rowVector(window.rect)];
      },
    ),
    implement(drawing.WindowCenter, ({ window }) => centreOf(rectOfSize(windows.sizeOf(window))).map(Math.round)),
    implement(drawing.sca, () => windows.closeAll()),
    implement(drawing.PsychDefaultSetup, ({ level }) => void (windows.imagingColorRange = level >= 2 ? 1 : FULL)),
    implement(drawing.WhiteIndex, ({ window }) => windows.colorRangeOf(window)),
    implement(drawing.GrayIndex, ({ window }) => windows.colorRangeOf(window) / 2),
    implement(drawing.BlackIndex, () => 0),
    ...drawing.BLEND_FACTORS.map((factor) => implement(factor, () => factor.name)),
  ];
}
