// Screen's subcommands for rectangles, ovals, arcs, polygons, lines and dots.
import { InputError } from '../../model/errors';
import type { Matrix } from '../../model/value';
import type { Color, DrawOp, Point } from '../../trials/picture';
import { SCREEN } from '../catalogue/screen';
import type { ArgumentsOf } from '../declaration';
import { implement, type Implementation } from '../implement';
import { columnsOfMatrix, rowsOfMatrix } from '../values';
import { coloursOf, FULL, perShape } from './colours';
import { rectsIn } from './geometry';
import type { Surface } from './surface';
import type { Windows } from './windows';

interface Coloured {
  readonly window: number;
  readonly color: Matrix | undefined;
}

function pointsIn(xy: Matrix, [dx = 0, dy = 0]: readonly number[] = []): Point[] {
  return (xy.dims[0] === 1 ? rowsOfMatrix(xy) : columnsOfMatrix(xy)).map(([x = 0, y = 0]) => [x + dx, y + dy]);
}

export function shapeCommands(windows: Windows): Implementation[] {
  function draw(args: Coloured, length: number, opOf: (i: number, color: Color, window: Surface) => DrawOp): void {
    const window = windows.surface(args.window);
    const colour = perShape('color', coloursOf(args.color, window.colorRange), length);
    window.drawAll(Array.from({ length }, (_, i) => opOf(i, colour(i), window)));
  }

  function drawRects(kind: 'rect' | 'oval', args: ArgumentsOf<typeof SCREEN.FillRect>, pens?: readonly number[]): void {
    const rects = args.rect ? rectsIn(args.rect) : [windows.surface(args.window).rect];
    const [rect, pen] = [perShape('rect', rects, rects.length), pens && perShape('penWidth', pens, rects.length)];
    draw(args, rects.length, (i, color) => ({ kind, rect: rect(i), color, ...(pen && { pen: pen(i) }) }));
  }

  function drawPolygon(args: ArgumentsOf<typeof SCREEN.FillPoly>, pen?: number): void {
    const points = rowsOfMatrix(args.points).map(([x = 0, y = 0]): Point => [x, y]);
    draw(args, 1, (_, color) => ({ kind: 'polygon', points, color, pen }));
  }

  function drawArc(args: ArgumentsOf<typeof SCREEN.FillArc>, pen?: number): void {
    const { startAngle: start, arcAngle: sweep } = args;
    draw(args, 1, (_, color, window) => ({ kind: 'arc', rect: args.rect ?? window.rect, start, sweep, color, pen }));
  }

  return [
    implement(SCREEN.FillRect, (args) => {
      const window = windows.surface(args.window);
      const [color] = coloursOf(args.color, window.colorRange);
      if (args.rect || color?.[3] !== FULL) return drawRects('rect', args);
      window.clear();
      window.background = color;
      window.hasUnshownDrawing = true;
    }),
    implement(SCREEN.FrameRect, (args) => drawRects('rect', args, args.penWidth)),
    implement(SCREEN.FillOval, (args) => drawRects('oval', args)),
    implement(SCREEN.FrameOval, (args) => drawRects('oval', args, args.penWidth)),
    implement(SCREEN.FillArc, (args) => drawArc(args)),
    implement(SCREEN.FrameArc, (args) => drawArc(args, args.penWidth[0])),
    implement(SCREEN.DrawArc, (args) => drawArc(args, 1)),
    implement(SCREEN.FillPoly, (args) => drawPolygon(args)),
    implement(SCREEN.FramePoly, (args) => drawPolygon(args, args.penWidth[0])),
    implement(SCREEN.DrawLine, ({ fromH, fromV, toH, toV, penWidth: [pen = 1], ...args }) =>
      draw(args, 1, (_, color) => ({ kind: 'line', from: [fromH, fromV], to: [toH, toV], color, pen })),
    ),
    implement(SCREEN.DrawLines, (args) => drawLines(windows.surface(args.window), args)),
    implement(SCREEN.DrawDots, (args) => {
      const dots = pointsIn(args.xy, args.center);
      const [dot, size] = [perShape('xy', dots, dots.length), perShape('size', args.size, dots.length)];
      const kind = args.dotType === 0 || args.dotType === 4 ? 'rect' : 'oval';
      draw(args, dots.length, (i, color) => {
        const [[x, y], radius] = [dot(i), size(i) / 2];
        return { kind, rect: [x - radius, y - radius, x + radius, y + radius], color };
      });
    }),
  ];
}

function drawLines(window: Surface, { xy, center, color, width }: ArgumentsOf<typeof SCREEN.DrawLines>): void {
  const ends = pointsIn(xy, center);
  if (ends.length % 2 !== 0) throw new InputError('xy must have two columns for each line');
  const lines = ends.length / 2;
  const given = coloursOf(color, window.colorRange);
  // Psychtoolbox takes a colour for each end. A line has its start's.
  const colours = given.length === ends.length ? given.filter((_, i) => i % 2 === 0) : given;
  const end = perShape('xy', ends, ends.length);
  const [colour, pen] = [perShape('color', colours, lines), perShape('width', width, lines)];
  for (let i = 0; i < lines; i++) {
    window.draw({ kind: 'line', from: end(2 * i), to: end(2 * i + 1), color: colour(i), pen: pen(i) });
  }
}
