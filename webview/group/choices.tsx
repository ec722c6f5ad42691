// The choices that shape the results: RT trimming, pilot runs, and the signal for d-prime.
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { GroupChoices, GroupSummary } from '../../src/protocol/group';
import { Checkbox, Select, TextField } from '../ui/controls';

export interface ChoiceProps {
  readonly summary: GroupSummary;
  readonly choices: GroupChoices;
  readonly onChoose: (choices: GroupChoices) => void;
}

interface EntryProps {
  readonly label: string;
  readonly value: string;
  readonly placeholder: string;
  readonly onCommit: (text: string) => void;
}

/** Text that takes effect on Enter or on leaving the field, since each change is saved and may mean reading every file. */
export function Entry({ label, value, placeholder, onCommit }: EntryProps): VNode {
  const [text, setText] = useState(value);
  useEffect(() => setText(value), [value]);
  const commit = (): void => {
    if (text.trim() !== value) onCommit(text.trim());
  };
  return (
    <span class="entry" onFocusOut={commit}>
      <TextField label={label} placeholder={placeholder} value={text} onChange={setText} onSubmit={commit} />
    </span>
  );
}

interface LimitProps {
  readonly label: string;
  readonly value: number | undefined;
  /** How many of the units shown make one stored unit. */
  readonly scale: number;
  readonly onChange: (value: number | undefined) => void;
}

function Limit({ label, value, scale, onChange }: LimitProps): VNode {
  const [refused, setRefused] = useState(false);
  const commit = (text: string): void => {
    const number = Number(text);
    const usable = text === '' || (number > 0 && Number.isFinite(number));
    setRefused(!usable);
    if (usable) onChange(text === '' ? undefined : number / scale);
  };
  const shown = value === undefined ? '' : String(Number((value * scale).toPrecision(12)));
  return (
    <span class="limit" onInput={() => setRefused(false)}>
      <Entry label={label} value={shown} placeholder="No limit" onCommit={commit} />
      {refused && <small role="alert">Enter a number above 0.</small>}
    </span>
  );
}

function hasAccuracy({ means }: GroupSummary): boolean {
  return means.some(({ variable }) => variable === 'acc');
}

function SignalChoice({ summary, choices, onChoose }: ChoiceProps): VNode | null {
  const current = JSON.stringify(summary.signal);
  const levels = summary.factors.filter((factor) => factor.levels.length > 1).flatMap((factor) => factor.levels);
  if (levels.length === 0 || !hasAccuracy(summary)) return null;
  const signals = [[], ...levels.map((level) => [level]), ...(summary.signal.length > 1 ? [summary.signal] : [])];
  const options = signals.map((signal) => ({ value: JSON.stringify(signal), label: signal.join(', ') || 'None' }));
  const choose = (value: string): void => onChoose({ ...choices, signal: JSON.parse(value) as string[] });
  return <Select label="Signal for d′" value={current} options={options} onChange={choose} />;
}

export function Choices(props: ChoiceProps): VNode {
  const { summary, choices, onChoose } = props;
  const limit = (label: string, key: 'rtMin' | 'rtMax' | 'rtSd', scale: number): VNode => (
    <Limit {...{ label, scale }} value={choices[key]} onChange={(value) => onChoose({ ...choices, [key]: value })} />
  );
  const tick = (label: string, key: 'correctOnly' | 'includePilots'): VNode => (
    <Checkbox
      label={label}
      value={choices[key] ?? false}
      onChange={(value) => onChoose({ ...choices, [key]: value })}
    />
  );
  return (
    <div class="card choices" role="group" aria-label="Choices">
      {limit('Shortest RT (ms)', 'rtMin', 1000)}
      {limit('Longest RT (ms)', 'rtMax', 1000)}
      {limit('Outliers beyond (SD)', 'rtSd', 1)}
      {(choices.correctOnly || hasAccuracy(summary)) && tick('Correct RTs only', 'correctOnly')}
      {summary.pilots > 0 && tick('Pilot runs', 'includePilots')}
      <SignalChoice {...props} />
    </div>
  );
}
