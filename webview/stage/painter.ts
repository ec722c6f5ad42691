// Paints draw operations on a canvas whose units are window pixels.
import type { Color, DrawOp, Font, ImageOp, Rect, TextOp } from '../../src/trials/picture';
import type { Visual } from './visuals';

type Context = CanvasRenderingContext2D;

export type VisualOf = (asset: number) => Visual | undefined;

/** Psychtoolbox scripts name fonts of the machine that they were written on. */
const FALLBACKS = [
  [/courier|mono|consol|menlo/i, 'monospace'],
  [/times|georgia|palatino|garamond|^serif/i, 'serif'],
] as const;

function cssColor([red, green, blue, alpha]: Color): string {
  return `rgb(${red} ${green} ${blue} / ${alpha / 255})`;
}

export function cssFont({ family, size, bold, italic }: Font): string {
  const fallback = FALLBACKS.find(([names]) => names.test(family))?.[1] ?? 'sans-serif';
  return `${italic ? 'italic ' : ''}${bold ? 'bold ' : ''}${size}px "${family.replace(/["\\\n]/g, '')}", ${fallback}`;
}

export function clear(context: Context, [red, green, blue]: Color): void {
  context.save();
  context.resetTransform();
  context.fillStyle = cssColor([red, green, blue, 255]);
  context.fillRect(0, 0, context.canvas.width, context.canvas.height);
  context.restore();
}

export function paint(context: Context, ops: readonly DrawOp[], visualOf: VisualOf): void {
  for (const op of ops) {
    if (op.kind === 'text') paintText(context, op);
    else if (op.kind === 'image') paintImage(context, op, visualOf(op.asset));
    else paintShape(context, op);
  }
}

function paintShape(context: Context, op: Exclude<DrawOp, TextOp | ImageOp>): void {
  context.beginPath();
  if (op.kind === 'line' || op.kind === 'polygon') {
    for (const [x, y] of op.kind === 'line' ? [op.from, op.to] : op.points) context.lineTo(x, y);
    if (op.kind === 'polygon') context.closePath();
  } else {
    const { x, y, width, height } = boxOf(op.rect, (op.pen ?? 0) / 2);
    const [start, sweep] = op.kind === 'arc' ? [radians(op.start - 90), radians(op.sweep)] : [0, 2 * Math.PI];
    if (op.kind === 'arc' && op.pen === undefined) context.moveTo(x, y);
    if (op.kind === 'rect') context.rect(x - width / 2, y - height / 2, width, height);
    else context.ellipse(x, y, width / 2, height / 2, 0, start, start + sweep, sweep < 0);
  }
  context.fillStyle = context.strokeStyle = cssColor(op.color);
  context.lineWidth = op.pen ?? 1;
  if (op.pen === undefined) context.fill();
  else context.stroke();
}

function paintText(context: Context, { text, x, y, align = 'left', font, color }: TextOp): void {
  context.font = cssFont(font);
  context.textAlign = align;
  context.fillStyle = cssColor(color);
  context.fillText(text, x, y);
  if (!font.underline) return;
  const { width } = context.measureText(text);
  const left = x - { left: 0, center: width / 2, right: width }[align];
  context.fillRect(left, y + font.size / 10, width, Math.max(1, font.size / 16));
}

function paintImage(context: Context, op: ImageOp, visual: Visual | undefined): void {
  if (!visual) return;
  const [left, top, right, bottom] = op.source ?? [0, 0, visual.width, visual.height];
  const [sourceWidth, sourceHeight] = [right - left, bottom - top];
  const box = boxOf(op.rect);
  const scale = Math.min(box.width / sourceWidth, box.height / sourceHeight);
  const [width, height] = op.fit ? [scale * sourceWidth, scale * sourceHeight] : [box.width, box.height];
  context.save();
  context.translate(box.x, box.y);
  context.rotate(radians(op.angle ?? 0));
  // A rect given from right to left, or from bottom to top, mirrors the image.
  context.scale(op.rect[2] < op.rect[0] ? -1 : 1, op.rect[3] < op.rect[1] ? -1 : 1);
  context.globalAlpha = (op.opacity ?? 1) * ((op.tint?.[3] ?? 255) / 255);
  context.imageSmoothingEnabled = !op.pixelated;
  context.imageSmoothingQuality = 'medium';
  const image = op.tint ? tinted(visual, op.tint) : visual.image;
  context.drawImage(image, left, top, sourceWidth, sourceHeight, -width / 2, -height / 2, width, height);
  context.restore();
}

function tinted({ image, width, height }: Visual, [red, green, blue]: Color): CanvasImageSource {
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d');
  if (!context) return image;
  context.drawImage(image, 0, 0);
  context.globalCompositeOperation = 'multiply';
  context.fillStyle = cssColor([red, green, blue, 255]);
  context.fillRect(0, 0, width, height);
  // Multiplying made the transparent parts opaque.
  context.globalCompositeOperation = 'destination-in';
  context.drawImage(image, 0, 0);
  return canvas;
}

/** The middle and size of a rect, less an inset on each side. */
function boxOf([left, top, right, bottom]: Rect, inset = 0): { x: number; y: number; width: number; height: number } {
  const length = (from: number, to: number): number => Math.max(0, Math.abs(to - from) - 2 * inset);
  return { x: (left + right) / 2, y: (top + bottom) / 2, width: length(left, right), height: length(top, bottom) };
}

function radians(degrees: number): number {
  return (degrees * Math.PI) / 180;
}
