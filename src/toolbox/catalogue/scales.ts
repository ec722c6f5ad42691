// Declares the scale trial and its built-in input and display functions.
import { optional, required, type Declaration, type Taking } from '../declaration';
import * as t from '../parameter-types';
import { anyTrial } from './trials';

export const easyScale = {
  ...anyTrial,
  name: 'easyScale',
  summary: 'Runs one slider, mouse or dragging trial, and saves its whole trace.',
  details:
    "Each frame, the session's `input_func` takes a sample and its `display_func` draws it over what the script has " +
    'drawn, until an exit key is pressed, the input function quits or time runs out. The samples are the rows of ' +
    '`resp_input_vec`, and their times from the onset are in `resp_input_time`. Built-in functions run in the page, ' +
    'and are sampled at each change. `rt` is the time of submitting and `last_change_rt` that of the last move. ' +
    'If time runs out, the value so far is kept and `rt` is NaN. An untouched slider is no response.',
  options: {
    ...anyTrial.options,
    respmap: optional(t.map, "A slider's labels at their values, or the objects to drag.", "the session's"),
    cresp: optional(t.either(t.numbers, t.texts), 'The correct values, or their descriptors.', 'any response'),
    trial_dur: optional(t.positiveSeconds, 'Seconds from the onset to wait.', "the session's, else no limit"),
    init_val: optional(t.array, 'The `last_val` of the first sample.'),
    input_func_args: optional(t.cellArray, "The input function's `input_args`.", "the session's"),
    display_func_args: optional(t.cellArray, "The display function's `display_args`.", "the session's"),
    trial_bin: optional(t.cellArray, 'Passed to both functions with every sample.', '{}'),
    draw_func_args: optional(t.cellArray, '`{label, stimulus}` to draw above the scale, as `drawSPTBtextbox` does.'),
  },
  example: "d = easyScale(d, 'stim', 'OCEAN', 'draw_func_args', {'How pleasant is this word?'});",
} satisfies Declaration;

const sampleBin = optional(t.cellArray, '`{input_bin, display_bin}`: what the two functions keep between samples.');

const inputArgs = {
  input_device: optional(t.device, 'Accepted; there is one pointer.'),
  last_val: optional(t.array, 'The samples so far. Only the last row is used.'),
  respmap: optional(t.map, "The trial's respmap."),
  input_args: optional(t.cellArray, "The trial's `input_func_args`."),
  trial_bin: optional(t.cellArray, 'Not used.'),
  sample_bin: sampleBin,
};

function inputArgsWith(help: { respmap: string; args: string; trial?: string }): typeof inputArgs {
  return {
    ...inputArgs,
    respmap: optional(t.map, help.respmap),
    input_args: optional(t.cellArray, help.args),
    trial_bin: help.trial ? optional(t.cellArray, help.trial) : inputArgs.trial_bin,
  };
}

export const inputFunc_mouse = {
  name: 'inputFunc_mouse',
  summary: 'Samples the pointer. Your own input functions take and return the same as this one.',
  args: inputArgsWith({
    respmap: 'Regions, with a rect in `inputs`. The one under the last sample is the response.',
    args:
      '`{canvas, start, click_ends, show_pointer}`, each of which may be empty: the rect that the position is kept in; ' +
      'its `[x y]` until the mouse moves; whether a click ends the trial; and whether the pointer is shown.',
  }),
  outputs: { curr_val: '`[x y left right]`.', sample_bin: 'Updated.', quit: 'Whether a click ends the trial now.' },
} satisfies Declaration;

export const inputFunc_slider = {
  name: 'inputFunc_slider',
  summary: 'Samples a slider, which is moved with the pointer or the arrow keys.',
  args: inputArgsWith({
    respmap: 'Labels, each shown at its value.',
    args:
      "`{[min max], step, start, rect}`, each of which may be empty: the range (the respmap's, else 0 to 100); the " +
      'step (continuous if empty); where the marker starts; and where the track is.',
  }),
  outputs: {
    curr_val: '`[x y left right value]`. The value is NaN until it is set.',
    sample_bin: 'Updated.',
    quit: 'Always false.',
  },
} satisfies Declaration;

export const inputFunc_object = {
  name: 'inputFunc_object',
  summary: 'Samples objects that are dragged with the left button.',
  args: inputArgsWith({
    respmap: 'A row for each object: its text or image file in `descriptors`, and its rect in `inputs`.',
    args: 'Cells 1 to 4 as for `inputFunc_mouse`. If cell 5 is true, objects stay wholly inside the canvas.',
    trial: 'If cell 3 is not empty, all objects move together.',
  }),
  outputs: {
    curr_val:
      "`[x y left right active x1 y1 x2 y2 ...]`: the pointer, the held object's row or 0, and top-left corners.",
    sample_bin:
      'Its input bin is `{respmap, corners, stack}`: the moved rects, a row for each corner, and the objects from bottom to top.',
    quit: 'Always false.',
  },
} satisfies Declaration;

const displayArgs = {
  window: required(t.window, 'The window to draw in.'),
  curr_val: required(t.numbers, 'The sample to show.'),
  respmap: optional(t.map, "The trial's respmap."),
  display_args: optional(t.cellArray, '`{colour}`, which is the text colour if empty.'),
  trial_bin: optional(t.cellArray, 'Not used.'),
  sample_bin: sampleBin,
};

function display(name: string, summary: string): Taking<typeof displayArgs> {
  return { name, summary, args: displayArgs, outputs: { sample_bin: 'As given.' } };
}

export const displayFunc_slider = display(
  'displayFunc_slider',
  'Draws the slider. Your own display functions take and return the same as this one, and do not flip.',
);
export const displayFunc_mouse = display('displayFunc_mouse', 'Draws a dot where the pointer is.');
export const displayFunc_object = display('displayFunc_object', 'Draws the objects in their stack order.');
