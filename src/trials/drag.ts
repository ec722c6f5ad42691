// Dragging objects with the mouse: one step for each sample of it.
import type { Mouse } from './input';
import { clamp, contains, shifted, type Rect } from './picture';

export interface DragRules {
  readonly canvas: Rect;
  /** Otherwise an object may leave the canvas for as long as the pointer has not. */
  readonly keepInside: boolean;
  readonly asGroup: boolean;
}

export type Pointer = Pick<Mouse, 'x' | 'y' | 'left' | 'right'>;

export interface Drag {
  readonly pointer: Pointer;
  readonly rects: readonly Rect[];
  /** The index of the object in hand, or -1. */
  readonly active: number;
  /** Object indices from bottom to top, which is the order in which they were last picked up. */
  readonly stack: readonly number[];
}

export function pointerWithin([left, top, right, bottom]: Rect, pointer: Pointer): Pointer {
  return { ...pointer, x: clamp(pointer.x, left, right), y: clamp(pointer.y, top, bottom) };
}

export function pointerSample({ x, y, left, right }: Pointer): number[] {
  return [x, y, Number(left), Number(right)];
}

export function startDrag(rects: readonly Rect[], pointer: Pointer): Drag {
  return { pointer, rects, active: -1, stack: rects.map((_, i) => i) };
}

/** Only a new press picks an object up, so a button that was already down sweeps nothing along. */
export function stepDrag(drag: Drag, mouse: Pointer, rules: DragRules): Drag {
  const pointer = pointerWithin(rules.canvas, mouse);
  if (drag.active >= 0) {
    return { ...drag, pointer, rects: carry(drag, pointer, rules), active: pointer.left ? drag.active : -1 };
  }
  const isUnderPointer = (i: number): boolean =>
    drag.rects[i] !== undefined && contains(drag.rects[i], mouse.x, mouse.y);
  const picked = pointer.left && !drag.pointer.left ? drag.stack.findLast(isUnderPointer) : undefined;
  if (picked === undefined) return { ...drag, pointer };
  return { ...drag, pointer, active: picked, stack: [...drag.stack.filter((i) => i !== picked), picked] };
}

export function dragSample({ pointer, active, rects }: Drag): number[] {
  return [...pointerSample(pointer), active + 1, ...rects.flatMap(([left, top]) => [left, top])];
}

function carry(drag: Drag, pointer: Pointer, { canvas, keepInside, asGroup }: DragRules): Rect[] {
  const isCarried = (i: number): boolean => asGroup || i === drag.active;
  let dx = pointer.x - drag.pointer.x;
  let dy = pointer.y - drag.pointer.y;
  for (const [left, top, right, bottom] of keepInside ? drag.rects.filter((_, i) => isCarried(i)) : []) {
    dx = clamp(dx, Math.min(0, canvas[0] - left), Math.max(0, canvas[2] - right));
    dy = clamp(dy, Math.min(0, canvas[1] - top), Math.max(0, canvas[3] - bottom));
  }
  return drag.rects.map((rect, i) => (isCarried(i) ? shifted(rect, dx, dy) : rect));
}
