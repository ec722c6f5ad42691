// itemAlign's options: how items are matched, and what becomes of repeats, orphans and pairs.
import type { VNode } from 'preact';
import type { AlignmentChoices } from '../../src/protocol/alignment';
import { Fields } from '../ui/fields';
import { Options } from '../ui/options';

const MATCHING = { usual: 'Id, else name', stim_id: 'Stimulus id', stim: 'Stimulus name' };
const STATISTICS = { mean: 'Mean', median: 'Median', sum: 'Sum', std: 'SD', min: 'Least', max: 'Greatest' };
const MERGES = { none: 'Keep both', diff: 'Set 1 minus set 2', ...STATISTICS };

interface Props {
  readonly choices: AlignmentChoices;
  readonly command: string | undefined;
  readonly onChoose: (choices: AlignmentChoices) => void;
}

/** Only one set can keep a row for each repeat. */
function repeatsBeside(other: string | undefined): Record<string, string> {
  return other === 'multiple' ? STATISTICS : { ...STATISTICS, multiple: 'A row each' };
}

export function Choices({ choices, command, onChoose }: Props): VNode {
  const fields = new Fields(choices, onChoose);
  const groups = {
    Matching: [
      fields.select('Match by', 'by', MATCHING),
      fields.tick('Flatten conditions', 'flattenConds'),
      fields.tick('Omit orphans', 'omitMissing'),
      fields.tick('Set 1 alone', 'alone'),
    ],
    Repeats: [
      fields.select('Repeats in set 1', 'repeatsSet1', repeatsBeside(choices.repeatsSet2)),
      fields.select('Repeats in set 2', 'repeatsSet2', repeatsBeside(choices.repeatsSet1)),
      fields.tick('List every repeat’s text', 'forceRedundancy'),
    ],
    Trimming: fields.trimming(),
    Results: [
      fields.list('Columns', 'variables', 'Those that are scored'),
      fields.number('Bootstrap seed', 'seed', { placeholder: '1', whole: true }),
      fields.select('Merge pairs', 'dataMerge', MERGES),
      fields.tick('Show where items are', 'info'),
    ],
  };
  const reset = (): void => onChoose({ swapped: choices.swapped });
  return <Options title="Alignment options" groups={groups} command={command} onReset={reset} />;
}
