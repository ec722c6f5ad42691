// Draws one moment of a trace: the screen, the objects on it, and the pointer's path so far.
import type { VNode } from 'preact';
import type { Rect, Trace } from '../../src/protocol/summary';
import { seriesColor } from '../ui/chart';
import { plain } from '../ui/format';

/** Where the first object's x lies in a drag sample, after `x y left right active`. */
const FIRST_OBJECT = 5;

type Point = readonly [number, number];

function extentOf(values: readonly number[]): Point {
  const [low, high] = values.reduce(([a, b], value) => [Math.min(a, value), Math.max(b, value)], [Infinity, -Infinity]);
  return low < high ? [low, high] : [(values[0] ?? 0) - 1, (values[0] ?? 0) + 1];
}

/** A trace of one number a sample has no place on the screen, so it is drawn against time. */
function pathOf({ channels: [first = new Float64Array(), second], times }: Trace): Point[] {
  if (second) return Array.from(first, (x, i) => [x, second[i] ?? NaN]);
  const [low, high] = extentOf([...first].filter(Number.isFinite));
  const end = times.at(-1) || 1;
  return Array.from(first, (value, i) => [(800 * (times[i] ?? 0)) / end, (300 * (high - value)) / (high - low)]);
}

function isDrawable(point: Point): boolean {
  return point.every(Number.isFinite);
}

function around(path: readonly Point[]): Rect {
  const [[left, right], [top, bottom]] = [extentOf(path.map(([x]) => x)), extentOf(path.map(([, y]) => y))];
  return [left - 20, top - 20, right + 20, bottom + 20];
}

export function TraceFrame({ trace, sample }: { readonly trace: Trace; readonly sample: number }): VNode {
  const { channels, objects } = trace;
  const path = pathOf(trace);
  const [left, top, right, bottom] = (channels.length > 1 && trace.canvas) || around(path.filter(isDrawable));
  const unit = Math.max(right - left, bottom - top) / 100;
  const at = (channel: number): number => channels[channel]?.[sample] ?? NaN;
  const travelled = path.slice(0, sample + 1).filter(isDrawable);
  const [x, y] = travelled.at(-1) ?? [];
  const label = `Sample ${sample + 1}: ${[0, 1].slice(0, channels.length).map(at).map(plain).join(', ')}`;
  return (
    <svg viewBox={`${left} ${top} ${right - left} ${bottom - top}`} role="img" aria-label={label}>
      <rect class="screen" x={left} y={top} width={right - left} height={bottom - top} />
      {objects.map(({ name, rect: [x1, y1, x2, y2] }, i) => {
        const corner: Point = [at(FIRST_OBJECT + 2 * i), at(FIRST_OBJECT + 2 * i + 1)];
        const [width, height] = [x2 - x1, y2 - y1];
        return (
          <g key={i} transform={`translate(${(isDrawable(corner) ? corner : [x1, y1]).join(' ')})`}>
            <rect class="object" width={width} height={height} rx={unit / 2} style={{ color: seriesColor(i) }} />
            <text x={width / 2} y={height + 1.6 * unit} font-size={2 * unit}>
              {name.replace(/^.*[/\\]([^/\\]+)\.\w+$/, '$1')}
            </text>
          </g>
        );
      })}
      <polyline points={travelled.join(' ')} />
      {x !== undefined && <circle class={at(2) > 0 ? 'pressed' : undefined} cx={x} cy={y} r={0.9 * unit} />}
    </svg>
  );
}
