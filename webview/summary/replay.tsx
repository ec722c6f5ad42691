// Replays the pointer and any dragged objects of a scale trial.
import type { VNode } from 'preact';
import { useContext, useEffect, useState } from 'preact/hooks';
import { textAt } from '../../src/model/table';
import type { Trace } from '../../src/protocol/summary';
import { Button, Select } from '../ui/controls';
import { fixed, plain } from '../ui/format';
import { Section } from '../ui/page';
import { Failure, useRequest } from '../ui/states';
import { host, ShownSession } from './host';
import { trialNumber, type Selection } from './selection';
import { TraceFrame } from './trace-frame';

export function Replay({ selection: { summary, all } }: { readonly selection: Selection }): VNode | null {
  const session = useContext(ShownSession);
  const inBlock = new Set(all.rows);
  const trials = summary.traced.filter((row) => inBlock.has(row));
  const [trial, setTrial] = useState(trials[0] ?? 0);
  const { value, error } = useRequest(
    async () => ({ trial, trace: await host.trace(session, trialNumber(summary, trial) - 1) }),
    [trial, summary],
  );
  if (trials.length === 0) return null;
  const options = trials.map((row) => ({
    value: row,
    label: `${trialNumber(summary, row)}: ${textAt(summary.columns.get('stim'), row) ?? ''}`,
  }));
  return (
    <Section title="Replay" actions={<Select label="Trial" value={trial} options={options} onChange={setTrial} />}>
      {value?.trace && <Player key={value.trial} trace={value.trace} />}
      {error && <Failure title="This trace could not be read" message={error} />}
    </Section>
  );
}

/** It opens on the last sample, which shows the whole path and where things were left. */
function Player({ trace }: { readonly trace: Trace }): VNode {
  const end = trace.times.at(-1) ?? 0;
  const [time, setTime] = useState(end);
  const [playing, setPlaying] = useState(false);
  useEffect(() => {
    if (!playing) return undefined;
    const start = performance.now() / 1000 - (time < end ? time : 0);
    let frame = requestAnimationFrame(function advance() {
      const now = Math.min(end, performance.now() / 1000 - start);
      setTime(now);
      if (now < end) frame = requestAnimationFrame(advance);
      else setPlaying(false);
    });
    return () => cancelAnimationFrame(frame);
  }, [playing]);
  const sample = Math.max(
    0,
    trace.times.findLastIndex((sampled) => sampled <= time),
  );
  const rating = trace.channels[trace.ratingChannel ?? NaN]?.[sample];
  const seek = (index: number): void => {
    setPlaying(false);
    setTime(trace.times[index] ?? end);
  };
  return (
    <div class="replay card">
      <TraceFrame trace={trace} sample={sample} />
      <div class="row">
        <Button
          appearance="icon"
          icon={playing ? 'debug-pause' : 'play'}
          label={playing ? 'Pause' : 'Play'}
          onClick={() => setPlaying(!playing)}
        />
        <input
          type="range"
          aria-label="Sample"
          max={trace.times.length - 1}
          value={sample}
          onInput={(event) => seek(event.currentTarget.valueAsNumber)}
        />
        {rating !== undefined && <span>{`Rating ${plain(rating)}`}</span>}
        <span class="muted">
          {fixed(time)} / {fixed(end)} s
        </span>
      </div>
    </div>
  );
}
