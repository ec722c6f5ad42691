// The choices that shape the results: RT trimming, pilot runs, and the signal for d-prime.
import type { VNode } from 'preact';
import type { GroupChoices, GroupSummary } from '../../src/protocol/group';
import { Select } from '../ui/controls';
import { Fields } from '../ui/fields';

export interface ChoiceProps {
  readonly summary: GroupSummary;
  readonly choices: GroupChoices;
  readonly onChoose: (choices: GroupChoices) => void;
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
  const fields = new Fields(choices, onChoose);
  return (
    <div class="card choices" role="group" aria-label="Choices">
      {fields.trimming(hasAccuracy(summary)).map(({ control }) => control)}
      {summary.pilots > 0 && fields.tick('Pilot runs', 'includePilots').control}
      <SignalChoice {...props} />
    </div>
  );
}
