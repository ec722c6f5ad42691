// How items are matched, and what becomes of repeats and orphans.
import type { VNode } from 'preact';
import type { AlignmentChoices, AlignmentPage } from '../../src/protocol/alignment';
import { Checkbox, Select } from '../ui/controls';

const MATCHING = [
  { value: 'stim_id', label: 'Stimulus id' },
  { value: 'stim', label: 'Stimulus name' },
] as const;

const REPEATS = [
  { value: 'mean', label: 'Mean' },
  { value: 'median', label: 'Median' },
  { value: 'sum', label: 'Sum' },
  { value: 'std', label: 'SD' },
  { value: 'min', label: 'Least' },
  { value: 'max', label: 'Greatest' },
  { value: 'multiple', label: 'A row each' },
];

interface Props {
  readonly by: AlignmentPage['by'];
  readonly choices: AlignmentChoices;
  readonly onChoose: (choices: AlignmentChoices) => void;
}

export function Choices({ by, choices, onChoose }: Props): VNode {
  const repeats = (label: string, key: 'repeatsSet1' | 'repeatsSet2', other?: string): VNode => (
    <Select
      label={label}
      value={choices[key] ?? 'mean'}
      options={REPEATS.filter(({ value }) => value !== 'multiple' || other !== 'multiple')}
      onChange={(value) => onChoose({ ...choices, [key]: value })}
    />
  );
  const tick = (label: string, key: 'flattenConds' | 'omitMissing'): VNode => (
    <Checkbox
      label={label}
      value={choices[key] ?? false}
      onChange={(value) => onChoose({ ...choices, [key]: value })}
    />
  );
  return (
    <div class="card row" role="group" aria-label="Choices">
      <Select
        label="Match by"
        value={by}
        options={MATCHING}
        onChange={(value) => onChoose({ ...choices, by: value })}
      />
      {repeats('Repeats in set 1', 'repeatsSet1', choices.repeatsSet2)}
      {repeats('Repeats in set 2', 'repeatsSet2', choices.repeatsSet1)}
      <div class="row">
        {tick('Flatten conditions', 'flattenConds')}
        {tick('Omit orphans', 'omitMissing')}
      </div>
    </div>
  );
}
