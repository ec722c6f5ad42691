// PsychPortAudio and the simpler ways to make a sound.
import { InputError } from '../../model/errors';
import { struct, type Matrix } from '../../model/value';
import * as declared from '../catalogue/sound';
import { implement, withSubcommands, type Implementation } from '../implement';
import type { Stage } from '../stage';
import { rowVector } from '../values';

interface Device {
  readonly sampleRate: number;
  volume: number;
  loaded?: { readonly asset: number; readonly seconds: number };
  start: number;
  end: number;
}

const PITCHES = { low: 220, med: 400, medium: 400, high: 1000 };
const BEEP_RATE = 48000;

function tone(hertz: number, seconds: number, sampleRate: number): Float64Array {
  return Float64Array.from({ length: Math.round(seconds * sampleRate) }, (_, i) =>
    Math.sin((2 * Math.PI * hertz * i) / sampleRate),
  );
}

/** Channels lie along the shorter side, whether in rows as Psychtoolbox has them or in columns as audioread has. */
function channelsOf({ dims: [rows = 0, columns = 0], data }: Matrix): Float32Array[] {
  const [count, length] = rows <= columns ? [rows, columns] : [columns, rows];
  if (count < 1 || count > 8) throw new InputError(`samples must have 1 to 8 channels, not ${count}`);
  const at = (channel: number, i: number): number => (rows <= columns ? i * rows + channel : channel * rows + i);
  return Array.from({ length: count }, (_, channel) =>
    Float32Array.from({ length }, (_, i) => data[at(channel, i)] ?? 0),
  );
}

function audioCommands(stage: Stage): Implementation[] {
  const { AUDIO } = declared;
  const devices = new Map<number, Device>();
  const buffers: Matrix[] = [];
  let opened = 0;

  function deviceOf(handle: number): Device {
    const device = devices.get(handle);
    if (!device) throw new InputError(`handle must be a device from PsychPortAudio('Open'), and ${handle} is not open`);
    return device;
  }

  function stop(device: Device): void {
    if (device.loaded && device.end > stage.time) stage.stopSound(device.loaded.asset);
    device.end = Math.min(device.end, Math.max(device.start, stage.time));
  }

  function empty(device: Device): void {
    stop(device);
    if (device.loaded) stage.unload(device.loaded.asset);
  }

  return [
    implement(AUDIO.Open, ({ freq }) => {
      devices.set(opened, { sampleRate: freq, volume: 1, start: 0, end: 0 });
      return opened++;
    }),
    implement(AUDIO.CreateBuffer, ({ samples }) => buffers.push(samples)),
    implement(AUDIO.FillBuffer, ({ handle, samples }) => {
      const device = deviceOf(handle);
      const channels = channelsOf((samples.data.length === 1 && buffers[(samples.data[0] ?? 0) - 1]) || samples);
      empty(device);
      const { sampleRate } = device;
      device.loaded = {
        asset: stage.loadSound({ sampleRate, channels }),
        seconds: (channels[0]?.length ?? 0) / sampleRate,
      };
    }),
    implement(AUDIO.Start, ({ handle, repetitions, when, waitForStart }) => {
      const device = deviceOf(handle);
      if (!device.loaded) throw new InputError("there is nothing to play: call PsychPortAudio('FillBuffer') first");
      device.start = stage.play(device.loaded.asset, { when, repetitions, volume: device.volume });
      device.end = device.start + device.loaded.seconds * (repetitions || Infinity);
      if (waitForStart) stage.waitUntil(device.start);
      return device.start;
    }),
    implement(AUDIO.Stop, ({ handle, waitForEnd }) => {
      const device = deviceOf(handle);
      if ((waitForEnd === 1 || waitForEnd === 3) && device.end < Infinity) stage.waitUntil(device.end);
      else stop(device);
      return [device.start, device.end - device.start, 0, device.end];
    }),
    implement(AUDIO.Volume, ({ handle, volume }) => {
      const device = deviceOf(handle);
      const before = device.volume;
      device.volume = volume ?? before;
      return before;
    }),
    implement(AUDIO.GetStatus, ({ handle }) => {
      const { start, end, sampleRate } = deviceOf(handle);
      const now = stage.now();
      const played = Math.max(0, Math.min(now, end) - start);
      const Active = Number(now >= start && now < end);
      return struct(Object.entries({ Active, StartTime: start, PositionSecs: played, SampleRate: sampleRate }));
    }),
    implement(AUDIO.Close, ({ handle }) => {
      for (const each of handle === undefined ? [...devices.keys()] : [handle]) {
        empty(deviceOf(each));
        devices.delete(each);
      }
    }),
  ];
}

export function soundFunctions(stage: Stage): Implementation[] {
  let playing: { asset: number; end: number }[] = [];
  function playOnce(channels: Float32Array[], sampleRate: number, volume: number): void {
    for (const { asset, end } of playing) if (end < stage.time) stage.unload(asset);
    playing = playing.filter(({ end }) => end >= stage.time);
    const asset = stage.loadSound({ sampleRate, channels });
    playing.push({ asset, end: stage.play(asset, { volume }) + (channels[0]?.length ?? 0) / sampleRate });
  }
  return [
    withSubcommands(declared.PsychPortAudio, audioCommands(stage)),
    implement(declared.MakeBeep, ({ freq, duration, samplingRate }) => [
      rowVector(tone(freq, duration, samplingRate)),
      samplingRate,
    ]),
    implement(declared.Beeper, ({ frequency, volume, duration }) => {
      const hertz = typeof frequency === 'number' ? frequency : PITCHES[frequency];
      playOnce([Float32Array.from(tone(hertz, duration, BEEP_RATE))], BEEP_RATE, volume);
    }),
    implement(declared.sound, ({ samples, sampleRate }) => playOnce(channelsOf(samples), sampleRate, 1)),
  ];
}
