// One screen, painted by the stage's own painter.
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { DrawOp, Size } from '../../src/trials/picture';
import type { TextBox } from '../../src/trials/trial';
import { clear, paint } from '../stage/painter';
import { useRequest } from '../ui/states';
import { loadStill, type LoadedStill } from './stills';
import { useSize } from './use-size';
import { closeUp } from './zoom';

interface StillProps {
  readonly run: number;
  readonly still: number | undefined;
  readonly zoomed?: boolean;
}

/** On the stage this is a real text control. */
function textBoxOps({ rect, font, initialText, shadowText }: TextBox): DrawOp[] {
  const grey = [118, 118, 118, 255] as const;
  const place = { x: rect[0] + 0.4 * font.size, y: rect[1] + 1.25 * font.size };
  return [
    { kind: 'rect', rect, color: [255, 255, 255, 255] },
    { kind: 'rect', rect, color: grey, pen: 2 },
    initialText
      ? { kind: 'text', ...place, text: initialText, font, color: [0, 0, 0, 255] }
      : { kind: 'text', ...place, text: shadowText, font: { ...font, italic: true }, color: grey },
  ];
}

function draw(canvas: HTMLCanvasElement, room: Size, { still, visuals }: LoadedStill, zoomed: boolean): void {
  const { window, background, textBox } = still;
  const scale = devicePixelRatio * Math.min(room.width / window.width, room.height / window.height);
  [canvas.width, canvas.height] = [Math.round(scale * window.width), Math.round(scale * window.height)];
  const context = canvas.getContext('2d');
  if (!context) return;
  const ops = [...still.ops, ...(textBox ? textBoxOps(textBox) : [])];
  const zoom = scale * (zoomed ? closeUp(context, ops, window) : 1);
  clear(context, background);
  context.translate(canvas.width / 2, canvas.height / 2);
  context.scale(zoom, zoom);
  context.translate(-window.width / 2, -window.height / 2);
  paint(context, ops, (asset) => visuals.get(asset));
}

export function StillCanvas({ run, still, zoomed = false }: StillProps): VNode {
  const [frame, canvas] = [useRef<HTMLDivElement>(null), useRef<HTMLCanvasElement>(null)];
  const room = useSize(frame);
  const { value: loaded, error, pending } = useRequest(() => loadStill(run, still), [run, still]);
  useLayoutEffect(() => {
    if (canvas.current && loaded) draw(canvas.current, room, loaded, zoomed);
  }, [loaded, room]);
  const excuse = still === undefined ? 'No window' : error;
  return (
    <div class="still" ref={frame} aria-busy={pending}>
      {excuse ? <small class="muted">{excuse}</small> : <canvas ref={canvas} />}
    </div>
  );
}
