// How far a thumbnail can zoom in. A word on a whole screen would be two pixels high.
import { clamp, type DrawOp, type Point, type Size } from '../../src/trials/picture';
import { cssFont } from '../stage/painter';

const CLOSEST = 5;
/** The share of the thumbnail that the drawing may fill. */
const FILL = 0.88;

function cornersOf(context: CanvasRenderingContext2D, op: DrawOp): readonly Point[] {
  if (op.kind === 'polygon') return op.points;
  if (op.kind === 'line') return [op.from, op.to];
  if (op.kind !== 'text') {
    const [left, top, right, bottom] = op.rect;
    return [
      [left, top],
      [right, bottom],
    ];
  }
  context.font = cssFont(op.font);
  context.textAlign = op.align ?? 'left';
  const ink = context.measureText(op.text);
  return [
    [op.x - ink.actualBoundingBoxLeft, op.y - ink.actualBoundingBoxAscent],
    [op.x + ink.actualBoundingBoxRight, op.y + ink.actualBoundingBoxDescent],
  ];
}

/** The zoom is about the middle of the window, so that a stimulus on the left stays on the left. */
export function closeUp(context: CanvasRenderingContext2D, ops: readonly DrawOp[], { width, height }: Size): number {
  const reach = ops
    .flatMap((op) => cornersOf(context, op))
    .reduce((most, [x, y]) => Math.max(most, Math.abs((2 * x) / width - 1), Math.abs((2 * y) / height - 1)), 0);
  return clamp(FILL / reach || 1, 1, CLOSEST);
}
