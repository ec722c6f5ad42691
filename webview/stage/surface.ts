// The script's window on the page: scaled to fit, and painted with one canvas pixel for each pixel of the display.
import type { DrawOp, Font, Picture, Point, Size } from '../../src/trials/picture';
import { element } from './element';
import { clear, cssFont, paint } from './painter';
import { releaseVisual, type Visual } from './visuals';

const BLANK: Picture = { background: [0, 0, 0, 255], ops: [] };
const MEASURING_SIZE = 1000;

export class Surface {
  /** Holds elements that are placed in window pixels. */
  readonly layer = element('div', 'stage-layer');
  private readonly canvas = element('canvas', 'stage-canvas');
  private readonly context = this.canvas.getContext('2d', { alpha: false }) as CanvasRenderingContext2D;
  private readonly resizing = new ResizeObserver(() => this.fit());
  private readonly visuals = new Map<number, Visual>();
  /** A script may close a texture between drawing it and the flip, so it is kept while a picture may need it. */
  private readonly unloaded = new Set<number>();
  private size: Size = screen;
  private pixelRatio = 1;
  private picture = BLANK;
  private overlayOps: readonly DrawOp[] = [];
  private videos: HTMLVideoElement[] = [];
  private stale = true;

  constructor(private readonly frame: HTMLElement) {
    frame.append(this.canvas, this.layer);
    this.resizing.observe(frame);
  }

  open(size: Size = screen): void {
    this.size = size;
    this.show(BLANK);
    this.fit();
  }

  show(picture: Picture): void {
    [this.picture, this.overlayOps, this.stale] = [picture, [], true];
    const assets = new Set(picture.ops.flatMap((op) => (op.kind === 'image' ? op.asset : [])));
    const videos = [...assets]
      .map((asset) => this.visuals.get(asset)?.image)
      .filter((image) => image instanceof HTMLVideoElement);
    for (const video of this.videos) if (!videos.includes(video)) rewind(video);
    for (const video of videos) if (!this.videos.includes(video)) play(video);
    this.videos = videos;
    for (const asset of this.unloaded) if (!assets.has(asset)) this.release(asset);
  }

  overlay(ops: readonly DrawOp[]): void {
    [this.overlayOps, this.stale] = [ops, true];
  }

  /** Called on each frame. */
  refresh(): void {
    if (devicePixelRatio !== this.pixelRatio) return this.fit();
    if (!this.stale && this.videos.length === 0) return;
    this.stale = false;
    clear(this.context, this.picture.background);
    for (const ops of [this.picture.ops, this.overlayOps]) paint(this.context, ops, (asset) => this.visuals.get(asset));
  }

  add(asset: number, visual: Visual): void {
    this.visuals.set(asset, visual);
  }

  unload(asset: number): void {
    this.unloaded.add(asset);
  }

  setPaused(paused: boolean): void {
    for (const video of this.videos) {
      if (paused) video.pause();
      else if (!video.ended) play(video);
    }
  }

  measure(font: Font, characters: readonly string[]): number[] {
    this.context.font = cssFont({ ...font, size: MEASURING_SIZE });
    return characters.map((character) => Math.round(this.context.measureText(character).width) / MEASURING_SIZE);
  }

  /** Where a pointer is, in window pixels. */
  locate({ clientX, clientY }: MouseEvent): Point {
    const { left, top, width } = this.canvas.getBoundingClientRect();
    const inWindow = (offset: number): number => Math.round((100 * offset * this.size.width) / width) / 100;
    return [inWindow(clientX - left), inWindow(clientY - top)];
  }

  dispose(): void {
    this.resizing.disconnect();
    for (const asset of this.visuals.keys()) this.release(asset);
  }

  private release(asset: number): void {
    const visual = this.visuals.get(asset);
    if (visual) releaseVisual(visual);
    this.visuals.delete(asset);
    this.unloaded.delete(asset);
  }

  /** A window is never enlarged, so that one smaller than the screen keeps the size that the script gave it. */
  private fit(): void {
    const { canvas, frame, size } = this;
    const ratio = (this.pixelRatio = devicePixelRatio);
    const scale = Math.min(1, frame.clientWidth / size.width, frame.clientHeight / size.height) || 1;
    canvas.width = Math.round(size.width * scale * ratio);
    canvas.height = Math.round(size.height * scale * ratio);
    const margin = (room: number, pixels: number): string => `${Math.round((room * ratio - pixels) / 2) / ratio}px`;
    const place = { left: margin(frame.clientWidth, canvas.width), top: margin(frame.clientHeight, canvas.height) };
    Object.assign(canvas.style, place, { width: `${canvas.width / ratio}px`, height: `${canvas.height / ratio}px` });
    Object.assign(this.layer.style, place, { scale: String(scale) });
    this.context.scale(canvas.width / size.width, canvas.height / size.height);
    this.stale = true;
    this.refresh();
  }
}

/** A pause that comes before playing has begun rejects the promise, and is no fault. */
function play(video: HTMLVideoElement): void {
  video.play().catch((error: DOMException) => error.name === 'AbortError' || reportError(error));
}

function rewind(video: HTMLVideoElement): void {
  video.pause();
  video.currentTime = 0;
}
