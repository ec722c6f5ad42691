// Screen's subcommands for textures, and for copying offscreen windows.
import { InputError } from '../../model/errors';
import { matrix, type Matrix } from '../../model/value';
import type { DrawOp, Point, Rect } from '../../trials/picture';
import { SCREEN } from '../catalogue/screen';
import type { Context } from '../context';
import type { ArgumentsOf } from '../declaration';
import { implement, type Implementation } from '../implement';
import { coloursOf, FULL, perShape } from './colours';
import { centredIn, rectOfSize, rectsIn, sizeOfRect } from './geometry';
import { pixelsOf } from './pixels';
import { Surface } from './surface';
import type { Windows } from './windows';

type DrawArguments = ArgumentsOf<typeof SCREEN.DrawTexture>;

export function textureCommands({ stage, windows }: Context): Implementation[] {
  function makeTexture(window: number, image: Matrix): number {
    const pixels = pixelsOf(image, windows.surface(window).colorRange);
    const { width, height } = pixels;
    return windows.addTexture({ asset: stage.loadPixels(pixels), size: { width, height } });
  }
  return [
    implement(SCREEN.MakeTexture, ({ window, image }) => makeTexture(window, image)),
    implement(SCREEN.DrawTexture, (args) => drawTextures(windows, args)),
    implement(SCREEN.DrawTextures, (args) => drawTextures(windows, args)),
    implement(SCREEN.PutImage, ({ window, image, rect }) => {
      const texture = makeTexture(window, image);
      drawTextures(windows, { window, texture: [texture], destinationRect: rect });
      windows.close(texture);
    }),
    implement(SCREEN.CopyWindow, ({ source, window, sourceRect, destinationRect }) => {
      const whole = matrix([1, 4], windows.surface(window).rect);
      drawTextures(windows, { window, texture: [source], sourceRect, destinationRect: destinationRect ?? whole });
    }),
  ];
}

function drawTextures(
  windows: Windows,
  args: Partial<DrawArguments> & Pick<DrawArguments, 'window' | 'texture'>,
): void {
  const window = windows.surface(args.window);
  const [sources, destinations] = [args.sourceRect, args.destinationRect].map((rects) => rects && rectsIn(rects));
  const tints = args.modulateColor && coloursOf(args.modulateColor, window.colorRange);
  const length = Math.max(args.texture.length, destinations?.length ?? 0);
  for (let i = 0; i < length; i++) {
    const setting = <T>(name: string, given: readonly T[] | undefined): T | undefined =>
      given && perShape(name, given, length)(i);
    const texture = windows.find(setting('texture', args.texture) ?? NaN);
    const whole = rectOfSize(texture.size);
    const source = setting('sourceRect', sources) ?? whole;
    const rect = setting('destinationRect', destinations) ?? centredIn(source, window.rect);
    const angle = setting('rotationAngle', args.rotationAngle);
    const tint = setting('modulateColor', tints);
    const opacity = tint ? tint[3] / FULL : setting('globalAlpha', args.globalAlpha);
    const isCropped = source.some((side, at) => side !== whole[at]);
    if (!(texture instanceof Surface)) {
      const pixelated = setting('filterMode', args.filterMode) === 0;
      const look = { angle, opacity, pixelated, tint: tint && ([tint[0], tint[1], tint[2], FULL] as const) };
      window.draw({ kind: 'image', asset: texture.asset, rect, ...(isCropped && { source }), ...look });
    } else if (isCropped || angle || tint || (opacity ?? 1) !== 1) {
      throw new InputError('cropping, rotating, fading and tinting an offscreen window are not supported');
    } else window.drawAll(copied(texture, rect));
  }
}

/** An offscreen window is drawn again in its new place, so its text and lines stay sharp. */
function copied(surface: Surface, place: Rect): DrawOp[] {
  const { width, height } = sizeOfRect(place);
  const [across, down] = [width / surface.size.width, height / surface.size.height];
  const point = ([x, y]: Point): Point => [place[0] + x * across, place[1] + y * down];
  const rect = ([left, top, right, bottom]: Rect): Rect => [...point([left, top]), ...point([right, bottom])];
  const { background, ops } = surface.picture;
  const moved = ops.map((op): DrawOp => {
    switch (op.kind) {
      case 'text': {
        const [x, y] = point([op.x, op.y]);
        return { ...op, x, y, font: { ...op.font, size: op.font.size * down } };
      }
      case 'line':
        return { ...op, from: point(op.from), to: point(op.to), pen: op.pen * down };
      case 'polygon':
        return { ...op, points: op.points.map(point), pen: op.pen && op.pen * down };
      case 'image':
        return { ...op, rect: rect(op.rect) };
      default:
        return { ...op, rect: rect(op.rect), pen: op.pen && op.pen * down };
    }
  });
  return [{ kind: 'rect', rect: place, color: background }, ...moved];
}
