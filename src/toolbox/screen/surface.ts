// A window or an offscreen window: what has been drawn in it, and its settings for text.
import type { Color, DrawOp, Font, Picture, Point, Rect, Size } from '../../trials/picture';
import { BLACK } from './colours';

export class Surface {
  readonly rect: Rect;
  font: Font = { family: 'Helvetica', size: 24 };
  textColor: Color = BLACK;
  /** Where the last text ended. */
  pen: Point = [0, 0];
  hasUnshownDrawing = false;
  private ops: DrawOp[] = [];

  constructor(
    readonly handle: number,
    readonly size: Size,
    public background: Color,
    public colorRange: number,
  ) {
    this.rect = [0, 0, size.width, size.height];
  }

  get picture(): Picture {
    return { background: this.background, ops: [...this.ops] };
  }

  draw(...ops: DrawOp[]): void {
    this.drawAll(ops);
  }

  drawAll(ops: readonly DrawOp[]): void {
    for (const op of ops) this.ops.push(op);
    this.hasUnshownDrawing = true;
  }

  clear(): void {
    this.ops = [];
    this.hasUnshownDrawing = false;
  }
}
