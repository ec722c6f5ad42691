// Decodes textures, image files and videos ahead of the frame that shows them.
import type { LoadCommand } from '../../src/protocol/stage';
import type { Size } from '../../src/trials/picture';

export interface Visual extends Size {
  readonly image: ImageBitmap | HTMLImageElement | HTMLVideoElement;
}

/** Nothing for a sound. Rejects when the browser cannot decode the file. */
export async function decodeVisual({ format, bytes }: LoadCommand): Promise<Visual | undefined> {
  if (format.kind === 'sound' || format.kind === 'audio') return undefined;
  if (format.kind === 'pixels')
    return bitmapOf(new ImageData(new Uint8ClampedArray(bytes), format.width, format.height));
  const blob = new Blob([bytes as Uint8Array<ArrayBuffer>], { type: format.mimeType });
  if (format.kind === 'video') return videoOf(URL.createObjectURL(blob));
  return format.mimeType === 'image/svg+xml' ? drawingOf(URL.createObjectURL(blob)) : bitmapOf(blob);
}

export function releaseVisual({ image }: Visual): void {
  if (image instanceof ImageBitmap) return image.close();
  if (image instanceof HTMLVideoElement) image.pause();
  URL.revokeObjectURL(image.src);
}

async function bitmapOf(source: ImageData | Blob): Promise<Visual> {
  const image = await createImageBitmap(source);
  return { image, width: image.width, height: image.height };
}

/** A drawing stays an image element, which is sharp at any size. */
async function drawingOf(src: string): Promise<Visual> {
  const image = Object.assign(new Image(), { src });
  await image.decode();
  return { image, width: image.naturalWidth, height: image.naturalHeight };
}

async function videoOf(src: string): Promise<Visual> {
  const image = Object.assign(document.createElement('video'), { preload: 'auto', playsInline: true, src });
  await new Promise((resolve, reject) => Object.assign(image, { onloadeddata: resolve, onerror: reject }));
  return { image, width: image.videoWidth, height: image.videoHeight };
}
