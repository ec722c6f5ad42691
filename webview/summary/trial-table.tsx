// The trials on show, with every column that they have.
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { textAt } from '../../src/model/table';
import { count } from '../../src/model/words';
import { fixed } from '../ui/format';
import { Grid, type GridColumn } from '../ui/grid';
import { trialNumber, type Selection } from './selection';

/** Such a column shows three decimals throughout, so that its digits line up. */
function hasFractions(values: Float64Array): boolean {
  return values.some((value) => Math.abs(value % 1) >= 0.0005);
}

function thousandths(value: number): string {
  return fixed(value, 3);
}

/** The trial's number, then those of the named columns that the session has. */
export function trialColumns({ summary, all }: Selection, labels: readonly [string, string][]): GridColumn[] {
  const rowOf = (i: number): number => all.rows[i] ?? NaN;
  const named = labels.flatMap(([name, label]): GridColumn[] => {
    const column = summary.columns.get(name);
    if (!column) return [];
    const format = column.kind === 'number' && hasFractions(column.values) ? thousandths : undefined;
    return [
      { label, format, value: (i) => (column.kind === 'text' ? textAt(column, rowOf(i)) : column.values[rowOf(i)]) },
    ];
  });
  return [{ label: '#', value: (i) => trialNumber(summary, rowOf(i)) }, ...named];
}

export function TrialTable({ selection }: { readonly selection: Selection }): VNode {
  const { summary, all } = selection;
  const names = [...summary.columns.keys()].map((name): [string, string] => [name, name]);
  const columns = useMemo(() => trialColumns(selection, names), [selection]);
  const subtitle = `${count(all.trials, 'trial')}, with rt in ${summary.binLength ? 'bins' : 'seconds'}. Filter by any text, or like acc=0 or rt>1.`;
  return <Grid title="Trials" subtitle={subtitle} columns={columns} height={all.trials} filterable />;
}
