// What is on the screen, as plain data. Lengths are window pixels from the top left.

export type Rect = readonly [left: number, top: number, right: number, bottom: number];
export type Point = readonly [x: number, y: number];

/** Every channel, opacity included, runs from 0 to 255. */
export type Color = readonly [red: number, green: number, blue: number, alpha: number];

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Font {
  readonly family: string;
  readonly size: number;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
}

/** Filled, or outlined with a pen this wide. A rect's or oval's outline lies inside it. */
interface Ink {
  readonly color: Color;
  readonly pen?: number;
}

/** One line of text. `y` is its baseline; `x` is its left end, middle or right end, as `align` says. */
export interface TextOp {
  readonly kind: 'text';
  readonly text: string;
  readonly x: number;
  readonly y: number;
  readonly align?: 'left' | 'center' | 'right';
  readonly font: Font;
  readonly color: Color;
}

/** A texture, an image file or a video. A video plays from when it appears until a picture without it is shown. */
export interface ImageOp {
  readonly kind: 'image';
  readonly asset: number;
  readonly rect: Rect;
  /** The part of the image to draw, in its own pixels. */
  readonly source?: Rect;
  /** Keeps the image's proportions and centres it in `rect`, instead of stretching it. */
  readonly fit?: boolean;
  /** Degrees clockwise about the middle of `rect`. */
  readonly angle?: number;
  /** From 0 to 1. */
  readonly opacity?: number;
  /** Multiplies the image's colours. */
  readonly tint?: Color;
  /** Enlarges without smoothing. */
  readonly pixelated?: boolean;
}

export type DrawOp =
  | ({ readonly kind: 'rect' | 'oval'; readonly rect: Rect } & Ink)
  /** Degrees clockwise from the top. */
  | ({ readonly kind: 'arc'; readonly rect: Rect; readonly start: number; readonly sweep: number } & Ink)
  | ({ readonly kind: 'polygon'; readonly points: readonly Point[] } & Ink)
  | { readonly kind: 'line'; readonly from: Point; readonly to: Point; readonly color: Color; readonly pen: number }
  | TextOp
  | ImageOp;

/** A whole screen: nothing carries over from the picture before. */
export interface Picture {
  readonly background: Color;
  readonly ops: readonly DrawOp[];
}

export function contains([left, top, right, bottom]: Rect, x: number, y: number): boolean {
  return x >= left && x <= right && y >= top && y <= bottom;
}

export function clamp(value: number, lowest: number, highest: number): number {
  return Math.max(lowest, Math.min(highest, value));
}

export function shifted([left, top, right, bottom]: Rect, dx: number, dy: number): Rect {
  return [left + dx, top + dy, right + dx, bottom + dy];
}

export function movedBy(op: DrawOp, dx: number, dy: number): DrawOp {
  const move = ([x, y]: Point): Point => [x + dx, y + dy];
  if (op.kind === 'text') return { ...op, x: op.x + dx, y: op.y + dy };
  if (op.kind === 'line') return { ...op, from: move(op.from), to: move(op.to) };
  if (op.kind === 'polygon') return { ...op, points: op.points.map(move) };
  return { ...op, rect: shifted(op.rect, dx, dy) };
}
