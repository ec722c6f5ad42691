// Fetches a still from the extension, with its images decoded.
import type { Still } from '../../src/protocol/preview';
import { decodeVisual, type Visual } from '../stage/visuals';
import { host } from './host';

export interface LoadedStill {
  readonly still: Still;
  readonly visuals: ReadonlyMap<number, Visual | undefined>;
}

/** Decoded photographs are large, so only the latest are kept. */
const MOST_IMAGES = 48;
const images = new Map<string, Promise<Visual | undefined>>();

async function fetchImage(run: number, asset: number): Promise<Visual | undefined> {
  const image = await host.image(run, asset);
  try {
    return image && (await decodeVisual(image));
  } catch {
    throw new Error(`Cannot show ${image && 'name' in image.format ? image.format.name : 'an image'}`);
  }
}

function visualOf(run: number, asset: number): Promise<Visual | undefined> {
  const key = `${run} ${asset}`;
  const visual = images.get(key) ?? fetchImage(run, asset);
  images.delete(key);
  images.set(key, visual);
  for (const oldest of [...images.keys()].slice(0, -MOST_IMAGES)) images.delete(oldest);
  return visual;
}

export async function loadStill(run: number, number: number | undefined): Promise<LoadedStill | undefined> {
  const still = number === undefined ? undefined : await host.still(run, number);
  if (!still) return undefined;
  const assets = new Set(still.ops.flatMap((op) => (op.kind === 'image' ? op.asset : [])));
  const visuals = await Promise.all([...assets].map(async (asset) => [asset, await visualOf(run, asset)] as const));
  return { still, visuals: new Map(visuals) };
}
