// The tables of an alignment: its statistics, the paired items and the orphans.
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { textAt } from '../../src/model/table';
import type { AlignmentPage } from '../../src/protocol/alignment';
import { crossed, pValue, styleOf } from '../../src/protocol/group-measures';
import { fixed } from '../ui/format';
import { Grid, type GridColumn } from '../ui/grid';
import { columnsOver } from '../ui/record-columns';

interface Props {
  readonly page: AlignmentPage;
}

export function StatsTable({ page: { stats } }: Props): VNode {
  const column = columnsOver(stats);
  const amount = (label: string, key: 'mean1' | 'mean2' | 'diff'): GridColumn =>
    column(label, (row) => row[key] * styleOf(row.variable).scale, fixed);
  const columns = [
    column('Measure', (row) => styleOf(row.variable).label),
    column('Pairs', (row) => row.pairs),
    amount('Set 1', 'mean1'),
    amount('Set 2', 'mean2'),
    amount('Difference', 'diff'),
    column('p', (row) => row.boot, pValue),
    column('r', (row) => row.corr, fixed),
    column('p of r', (row) => row.bootcorr, pValue),
  ];
  const subtitle = 'Means over all of each set; the rest over pairs, with each p from a bootstrap';
  return <Grid title="Statistics" subtitle={subtitle} columns={columns} height={stats.length} />;
}

function pairedColumns({ rows, set1, set2 }: AlignmentPage): GridColumn[] {
  const variables = [...new Set([...set1.columns.keys(), ...set2.columns.keys()])].flatMap((name) =>
    [set1, set2].flatMap(({ columns }, side): GridColumn[] => {
      const column = columns.get(name);
      const value: GridColumn['value'] = (row) =>
        column?.kind === 'number' ? column.values[row] : textAt(column, row);
      return column ? [{ label: `${name}_set${side + 1}`, value }] : [];
    }),
  );
  return [
    { label: 'item', value: (row) => rows.items[row] },
    { label: 'cond', value: (row) => rows.conds[row] },
    ...variables,
  ];
}

export function PairedTable({ page }: Props): VNode {
  const columns = useMemo(() => pairedColumns(page), [page]);
  const height = page.rows.items.length;
  return <Grid title="Paired items" subtitle="Times are in seconds" columns={columns} height={height} filterable />;
}

export function OrphanTable({ page }: Props): VNode | null {
  const { columns, height } = useMemo(() => {
    const orphans = page.orphans.flatMap(({ items, conds }, side) =>
      items.map((item, row) => ({ item, cond: conds[row] ?? '', set: `Set ${side + 1}` })),
    );
    const column = columnsOver(orphans);
    return {
      height: orphans.length,
      columns: [
        column('Item', (row) => row.item),
        column('Condition', (row) => crossed(row.cond)),
        column('Only in', (row) => row.set),
      ],
    };
  }, [page]);
  return height > 0 ? <Grid title="Orphans" columns={columns} height={height} filterable /> : null;
}
