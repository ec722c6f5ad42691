// The trials of the run so far, with their accuracy and mean RT.
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { count } from '../../src/model/words';
import type { LoggedTrial } from '../../src/protocol/pilot';
import { milliseconds, percent } from '../ui/format';
import { Grid, type GridColumn } from '../ui/grid';

function meanOf(values: readonly number[]): number {
  const known = values.filter((value) => !Number.isNaN(value));
  return known.reduce((sum, value) => sum + value, 0) / known.length;
}

export function TrialLog({ trials }: { readonly trials: readonly LoggedTrial[] }): VNode {
  // The running line changes far more often than the log does.
  return useMemo(() => {
    const column = (label: string, value: (trial: LoggedTrial) => string | number): GridColumn => ({
      label,
      value: (row) => (trials[row] ? value(trials[row]) : ''),
    });
    const columns = [
      column('#', (trial) => trial.number),
      column('Stimulus', (trial) => trial.stim),
      column('Response', (trial) => trial.response),
      column('Correct', ({ acc }) => (Number.isNaN(acc) ? '' : acc > 0 ? 'yes' : 'no')),
      column('RT (ms)', (trial) => Math.round(1000 * trial.rt)),
      column('Condition', (trial) => trial.condition),
    ];
    const figures = [
      count(trials.length, 'trial'),
      `${percent(meanOf(trials.map(({ acc }) => acc)), 0)} correct`,
      `mean RT ${milliseconds(meanOf(trials.map(({ rt }) => rt)))}`,
    ];
    const subtitle = trials.length > 0 ? figures.join(' · ') : undefined;
    return <Grid title="Trials" subtitle={subtitle} columns={columns} height={trials.length} visibleRows={7} follow />;
  }, [trials]);
}
