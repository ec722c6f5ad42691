// Does the Stroop example as a participant would: by looking at the ink on the canvas.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Frame, Page } from 'playwright-core';
import { ROOT } from './files';

/** The example with one block of 12 trials. */
export const STROOP = readFileSync(join(ROOT, 'examples/stroop/stroop.m'), 'utf8').replace('blocks = 2', 'blocks = 1');

const COLOURS = ['red', 'green', 'blue'];

/** The strongest colour across the middle of the canvas: 0 to 2 for an ink, `white` for other text. */
function inkOnCanvas(wanted: 'ink' | 'white') {
  const canvas = document.querySelector('canvas');
  if (!canvas) return false;
  const { data } = canvas.getContext('2d')!.getImageData(0, canvas.height * 0.48, canvas.width, canvas.height * 0.04);
  for (let i = 0; i < data.length; i += 4) {
    const pixel = [...data.subarray(i, i + 3)];
    const [lowest, highest] = [Math.min(...pixel), Math.max(...pixel)];
    if (wanted === 'ink' && highest - lowest > 100) return { ink: pixel.indexOf(highest) };
    if (wanted === 'white' && lowest > 100 && highest === lowest) return { ink: -1 };
  }
  return false;
}

export async function waitForWord(stage: Page | Frame) {
  return (await (await stage.waitForFunction(inkOnCanvas, 'ink' as const)).jsonValue()).ink as number;
}

export async function beginStroop(stage: Page | Frame, page: Page) {
  await stage.waitForFunction(inkOnCanvas, 'white' as const);
  await page.keyboard.press('Space');
}

/** Names the ink, wrongly on the trials listed, and returns the colours that it named. */
export async function nameInks(stage: Page | Frame, page: Page, trials: number, wrongOn: number[] = []) {
  const named = [];
  for (let trial = 1; trial <= trials; trial++) {
    const colour = COLOURS[((await waitForWord(stage)) + (wrongOn.includes(trial) ? 1 : 0)) % 3]!;
    await page.keyboard.press(colour[0]!);
    named.push(colour);
    if (trial < trials) await stage.waitForFunction(inkOnCanvas, 'white' as const);
  }
  return named;
}
