// How well raters agree on each scale, for the summary and the coding view.
import type { VNode } from 'preact';
import type { ScaleRatings } from '../../src/protocol/coding';
import { fixed } from './format';
import { Grid } from './grid';
import { columnsOver } from './record-columns';

export function AgreementTable({ ratings }: { readonly ratings: readonly ScaleRatings[] }): VNode | null {
  const rows = ratings.flatMap(({ scale, agreement }) => agreement.map((entry) => ({ scale, ...entry })));
  if (rows.length === 0) return null;
  const column = columnsOver(rows);
  const columns = [
    column('Scale', ({ scale }) => scale),
    column('Raters', ({ raters }) => raters.join(', ')),
    column('Responses', ({ items }) => items),
    column('Cohen’s κ', ({ kappa }) => kappa, fixed),
    column('ICC(2,1)', ({ icc }) => icc, fixed),
  ];
  const subtitle = 'Over the session’s responses that all of the raters have rated';
  return <Grid title="Agreement" subtitle={subtitle} columns={columns} height={rows.length} />;
}
