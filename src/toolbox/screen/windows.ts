// The windows and textures that a script has open, by their handles.
import { InputError } from '../../model/errors';
import type { Color, Picture, Size } from '../../trials/picture';
import type { Stage } from '../stage';
import { Assets } from './assets';
import { FULL, WHITE } from './colours';
import { centredIn, rectOfSize } from './geometry';
import { Surface } from './surface';

export interface Texture {
  readonly asset: number;
  readonly size: Size;
}

/** Lower numbers are screens, as in Psychtoolbox. */
const FIRST_HANDLE = 10;

export class Windows {
  readonly assets: Assets;
  /** The window that the participant sees. */
  current: Surface | undefined;
  shown: Picture | undefined;
  /** What `PsychDefaultSetup` chose. */
  imagingColorRange = FULL;
  private readonly open = new Map<number, Surface | Texture>();
  private nextHandle = FIRST_HANDLE;

  constructor(private readonly stage: Stage) {
    this.assets = new Assets(stage);
  }

  get handles(): number[] {
    return [...this.open.keys()];
  }

  /** There is one stage, so a second window replaces the first. */
  openWindow(background: Color, colorRange: number, size: Size = this.sizeOf(0)): Surface {
    if (this.current) this.close(this.current.handle);
    this.stage.openWindow(size);
    this.current = this.openOffscreen(background, colorRange, size);
    this.current.hasUnshownDrawing = true;
    return this.current;
  }

  openOffscreen(background: Color, colorRange: number, size: Size): Surface {
    const surface = new Surface(this.nextHandle++, size, background, colorRange);
    this.open.set(surface.handle, surface);
    return surface;
  }

  addTexture(texture: Texture): number {
    this.open.set(this.nextHandle, texture);
    return this.nextHandle++;
  }

  find(handle: number): Surface | Texture {
    const found = this.open.get(handle);
    if (!found) throw new InputError(`${handle} is not an open window or texture`);
    return found;
  }

  surface(handle: number): Surface {
    const found = this.find(handle);
    if (found instanceof Surface) return found;
    throw new InputError("drawing into a texture is not supported: use Screen('OpenOffscreenWindow')");
  }

  onscreen(handle = this.current?.handle): Surface {
    if (handle === undefined) throw new InputError("there is no window to draw in: open one with Screen('OpenWindow')");
    if (this.find(handle) !== this.current) throw new InputError(`${handle} is not the window on the screen`);
    return this.current;
  }

  onscreenOrNew(handle = this.current?.handle): Surface {
    return handle === undefined ? this.openWindow(WHITE, FULL) : this.onscreen(handle);
  }

  sizeOf(handleOrScreen: number): Size {
    if (handleOrScreen >= FIRST_HANDLE) return this.find(handleOrScreen).size;
    const { width, height } = this.stage.display();
    return { width, height };
  }

  colorRangeOf(handleOrScreen = 0): number {
    const found = handleOrScreen >= FIRST_HANDLE ? this.find(handleOrScreen) : undefined;
    return found instanceof Surface ? found.colorRange : this.imagingColorRange;
  }

  flip(window: Surface, when?: number, keepDrawing = false): number {
    const { picture } = window;
    const time = this.stage.flip(picture, when);
    if (keepDrawing) window.hasUnshownDrawing = false;
    else window.clear();
    this.assets.flipped(time);
    this.nowShowing(picture);
    return time;
  }

  /** Flips only if the script has drawn since the last flip, so that a screen it has already shown stays up. */
  showDrawing(window: Surface): number | undefined {
    return window.hasUnshownDrawing ? this.flip(window) : undefined;
  }

  /** The picture to show later in a flip's place. */
  takePicture(handle: number): Picture {
    const found = this.find(handle);
    const window = this.onscreen();
    if (!(found instanceof Surface)) {
      const rect = centredIn(rectOfSize(found.size), window.rect);
      return { background: window.background, ops: [{ kind: 'image', asset: found.asset, rect }] };
    }
    const { picture } = found;
    if (found === window) window.clear();
    return picture;
  }

  nowShowing(picture: Picture): void {
    this.shown = picture;
    this.unloadUnused();
  }

  close(handle: number): void {
    const found = this.find(handle);
    this.open.delete(handle);
    if (!(found instanceof Surface)) this.assets.release(found.asset);
    if (found === this.current) {
      this.current = this.shown = undefined;
      this.stage.closeWindow();
      this.stage.showCursor(true);
    }
  }

  closeAll(): void {
    for (const handle of this.handles) this.close(handle);
    this.unloadUnused();
  }

  private unloadUnused(): void {
    this.assets.unloadUnused(() => [
      ...(this.shown ? [this.shown] : []),
      ...[...this.open.values()].flatMap((each) => (each instanceof Surface ? [each.picture] : [])),
    ]);
  }
}
