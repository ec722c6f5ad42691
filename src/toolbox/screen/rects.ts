// Psychtoolbox's rect arithmetic.
import type { Matrix, Value } from '../../model/value';
import { contains, shifted, type Point, type Rect } from '../../trials/picture';
import * as declared from '../catalogue/drawing';
import { implement, type Implementation } from '../implement';
import { matrixOfRows, rowVector } from '../values';
import { perShape } from './colours';
import { centreOf, rectsIn, sizeOfRect } from './geometry';

/** MATLAB rounds halves away from zero. */
const round = (n: number): number => Math.sign(n) * Math.round(Math.abs(n)) + 0;

/** Several rects come back in columns, ready for drawing, unless they were given in rows. */
function eachRect(
  given: Matrix,
  xs: readonly number[],
  ys: readonly number[],
  move: (rect: Rect, to: Point) => Rect,
): Value {
  const rects = rectsIn(given);
  const length = Math.max(rects.length, xs.length, ys.length);
  const [rect, x, y] = [perShape('rect', rects, length), perShape('x', xs, length), perShape('y', ys, length)];
  const moved = Array.from({ length }, (_, i) => move(rect(i), [x(i), y(i)]));
  const inRows = given.dims[0] !== 4 && rects.length === length;
  return inRows ? matrixOfRows(moved) : { kind: 'matrix', dims: [4, length], data: Float64Array.from(moved.flat()) };
}

const mover = (declaration: typeof declared.OffsetRect, move: (rect: Rect, to: Point) => Rect): Implementation =>
  implement(declaration, ({ rect, x, y }) => eachRect(rect, x, y, move));

export function rectFunctions(): Implementation[] {
  return [
    mover(declared.OffsetRect, (rect, [x, y]) => shifted(rect, x, y)),
    mover(declared.ScaleRect, ([left, top, right, bottom], [x, y]) => [left * x, top * y, right * x, bottom * y]),
    mover(declared.CenterRectOnPointd, (rect, [x, y]) => shifted(rect, x - centreOf(rect)[0], y - centreOf(rect)[1])),
    mover(declared.CenterRectOnPoint, (rect, [x, y]) =>
      shifted(rect, x - round(centreOf(rect)[0]), y - round(centreOf(rect)[1])),
    ),
    implement(declared.CenterRect, ({ rect, fixedRect }) => {
      const [x, y] = centreOf(fixedRect);
      return eachRect(rect, [x], [y], (each) =>
        shifted(each, round(x - centreOf(each)[0]), round(y - centreOf(each)[1])),
      );
    }),
    implement(declared.RectCenter, ({ rect }) => {
      const centres = rectsIn(rect).map(centreOf);
      return [rowVector(centres.map(([x]) => round(x))), rowVector(centres.map(([, y]) => round(y)))];
    }),
    implement(declared.SetRect, ({ left, top, right, bottom }) => rowVector([left, top, right, bottom])),
    implement(declared.RectWidth, ({ rect }) => sizeOfRect(rect).width),
    implement(declared.RectHeight, ({ rect }) => sizeOfRect(rect).height),
    implement(declared.RectSize, ({ rect }) => [sizeOfRect(rect).width, sizeOfRect(rect).height]),
    implement(declared.IsInRect, ({ x, y, rect }) => contains(rect, x, y)),
  ];
}
