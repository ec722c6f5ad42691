// Has a trial drawn by its session's draw function.
import type { Call } from '../../matlab/host';
import { UNNAMED } from '../../model/session';
import { cell, EMPTY, type Table, type Value } from '../../model/value';
import { invokeFlexibly } from '../callbacks';
import type { Context } from '../context';
import type { Surface } from '../screen/surface';
import type { SessionOptions } from './params';

interface Drawable {
  readonly stim: string;
  readonly respmap?: Table;
  readonly draw_func_args?: readonly Value[];
}

/** Returns the window, still to be flipped, or nothing if the script does its own drawing. */
export function drawTrial(
  { windows }: Context,
  call: Call,
  options: SessionOptions,
  { stim, respmap, draw_func_args: args = options.draw_func_args }: Drawable,
  standard: 'drawSPTBchoices' | 'drawSPTBtextbox',
): Surface | undefined {
  if (!options.draw_func && !args) return undefined;
  const window = windows.onscreen(options.parent_window);
  invokeFlexibly(
    call,
    options.draw_func ?? standard,
    [window.handle, respmap ?? EMPTY, stim === UNNAMED ? '' : stim, cell(args ?? [])],
    0,
  );
  return window;
}
