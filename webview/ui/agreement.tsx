// How well raters agree on each scale, for the summary and the coding view.
import type { VNode } from 'preact';
import type { ScaleRatings } from '../../src/protocol/coding';
import { fixed } from './format';
import { Grid, type GridColumn } from './grid';

export function AgreementTable({ ratings }: { readonly ratings: readonly ScaleRatings[] }): VNode | null {
  const rows = ratings.flatMap(({ scale, agreement }) => agreement.map((entry) => ({ scale, ...entry })));
  if (rows.length === 0) return null;
  const columns: GridColumn[] = [
    { label: 'Scale', value: (row) => rows[row]?.scale },
    { label: 'Raters', value: (row) => rows[row]?.raters.join(', ') },
    { label: 'Responses', value: (row) => rows[row]?.items },
    { label: 'Cohen’s κ', value: (row) => rows[row]?.kappa, format: fixed },
    { label: 'ICC(2,1)', value: (row) => rows[row]?.icc, format: fixed },
  ];
  const subtitle = 'Over the session’s responses that all of the raters have rated';
  return <Grid title="Agreement" subtitle={subtitle} columns={columns} height={rows.length} />;
}
