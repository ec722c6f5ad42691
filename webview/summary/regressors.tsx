// The regressors that a bin length gives: a row a bin, and a column a condition.
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Summary } from '../../src/protocol/summary';
import { Grid, type GridColumn } from '../ui/grid';

function columnsOf({ regressors }: Summary): GridColumn[] {
  const conditions = regressors.map(({ factor, condition, values }): GridColumn => {
    return { label: factor === '' ? 'all' : `${factor}=${condition}`, value: (bin) => values[bin] };
  });
  return [{ label: 'bin', value: (bin) => bin + 1 }, ...conditions];
}

export function Regressors({ summary }: { readonly summary: Summary }): VNode | null {
  const columns = useMemo(() => columnsOf(summary), [summary]);
  const [first] = summary.regressors;
  if (!first) return null;
  const subtitle = `Bins of ${summary.binLength} s, with 1 where a trial of the condition begins`;
  return <Grid title="Regressors" subtitle={subtitle} columns={columns} height={first.values.length} />;
}
