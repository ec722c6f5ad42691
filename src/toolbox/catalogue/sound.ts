// Declares Psychtoolbox's sound functions.
import { defaulted, optional, required, withoutEffect, type Declaration } from '../declaration';
import * as t from '../parameter-types';

const parent = 'PsychPortAudio';
const handle = required(t.count, "The sound device, from `PsychPortAudio('Open')`.");
const samples = required(t.array, 'Samples from -1 to 1, with a row for each channel.');
const hints = { name: 'hints', help: 'Settings for the sound driver, which have no meaning in a page.' };

export const AUDIO = {
  Open: {
    name: 'Open',
    parent,
    summary: 'Opens a device for playback.',
    args: {
      deviceid: optional(t.integer, "Accepted; sound goes to the system's output."),
      mode: defaulted(
        t.such(t.count, '1, for playback: recording is not supported', (n) => n === 1),
        1,
        'Playback.',
      ),
      latencyClass: optional(t.count, 'Accepted and not used.'),
      freq: defaulted(t.positive, 48000, 'Samples a second.'),
      channels: defaulted(t.positiveInteger, 2, '1 for mono, 2 for stereo.'),
    },
    rest: hints,
    outputs: { handle: 'The device.' },
  },
  CreateBuffer: {
    name: 'CreateBuffer',
    parent,
    summary: 'Keeps a sound for `FillBuffer`.',
    args: { handle: optional(t.count, 'The sound device.'), samples },
    outputs: { buffer: 'The buffer.' },
  },
  FillBuffer: {
    name: 'FillBuffer',
    parent,
    summary: 'Loads the sound to play.',
    args: { handle, samples: required(t.array, 'Samples with a row for each channel, or a buffer.') },
  },
  Start: {
    name: 'Start',
    parent,
    summary: 'Plays the loaded sound.',
    args: {
      handle,
      repetitions: defaulted(t.count, 1, 'How many times; 0 for ever.'),
      when: defaulted(t.time, 0, 'When to start; 0 for now.'),
      waitForStart: defaulted(t.flag, false, 'Whether to wait until it has started.'),
    },
    outputs: { startTime: 'When it starts.' },
  },
  Stop: {
    name: 'Stop',
    parent,
    summary: 'Stops the sound.',
    args: { handle, waitForEnd: defaulted(t.count, 0, '1 lets it finish first.') },
    rest: hints,
    outputs: {
      startTime: 'When it started.',
      position: 'Seconds played.',
      xruns: 'Always 0.',
      stopTime: 'When it stopped.',
    },
  },
  Volume: {
    name: 'Volume',
    parent,
    summary: 'Gets or sets the volume of sounds started from now on.',
    args: { handle, volume: optional(t.number, '1 is full volume.', 'unchanged') },
    outputs: { old: 'The volume before the call.' },
  },
  GetStatus: {
    name: 'GetStatus',
    parent,
    summary: 'Tells whether the sound is playing.',
    args: { handle },
    outputs: { status: 'A struct with `Active`, `StartTime`, `PositionSecs` and `SampleRate`.' },
  },
  Close: {
    name: 'Close',
    parent,
    summary: 'Stops and closes a device.',
    args: { handle: optional(t.count, 'The sound device.', 'all') },
  },
  DeleteBuffer: withoutEffect('DeleteBuffer', 'Buffers last until the run ends.', parent),
  RunMode: withoutEffect('RunMode', 'A page keeps its sound output running.', parent),
  Verbosity: withoutEffect('Verbosity', 'There is no driver to report on itself.', parent),
} satisfies Record<string, Declaration>;

export const PsychPortAudio = {
  name: parent,
  summary: 'Plays sounds.',
  args: { subcommand: required(t.oneOf(...Object.keys(AUDIO)), 'What to do.') },
  subcommands: Object.values(AUDIO),
} satisfies Declaration;

export const MakeBeep = {
  name: 'MakeBeep',
  summary: 'Makes the samples of a pure tone.',
  args: {
    freq: required(t.positive, 'Its pitch, in hertz.'),
    duration: required(t.positive, 'Its length, in seconds.'),
    samplingRate: defaulted(t.positive, 48000, 'Samples a second.'),
  },
  outputs: { beep: 'A row of samples.', samplingRate: 'Samples a second.' },
} satisfies Declaration;

export const Beeper = {
  name: 'Beeper',
  summary: 'Plays a pure tone.',
  args: {
    frequency: defaulted(t.either(t.positive, t.oneOf('low', 'med', 'medium', 'high')), 400, 'Its pitch, in hertz.'),
    volume: defaulted(t.number, 0.4, 'From 0 to 1.'),
    duration: defaulted(t.positive, 0.15, 'Its length, in seconds.'),
  },
} satisfies Declaration;

export const sound = {
  name: 'sound',
  summary: "Plays samples, as MATLAB's function does.",
  args: {
    samples: required(t.array, 'Samples from -1 to 1, as `audioread` gives them.'),
    sampleRate: defaulted(t.positive, 8192, 'Samples a second.'),
    bits: optional(t.count, 'Accepted and not used.'),
  },
} satisfies Declaration;
