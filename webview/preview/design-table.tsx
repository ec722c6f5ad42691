// How many trials fall in each cell of a session's design.
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { count } from '../../src/model/words';
import type { Design } from '../../src/protocol/preview';
import { Grid, type GridColumn } from '../ui/grid';

/** More would not fit across the panel. */
const MOST_BLOCKS = 12;

function columnsOf({ factors, blocks, cells }: Design): GridColumn[] {
  const shownBlocks = blocks.length > 1 && blocks.length <= MOST_BLOCKS ? blocks : [];
  return [
    ...factors.map((factor, i): GridColumn => ({
      label: factor === 'cond' ? 'Condition' : factor,
      value: (row) => cells[row]?.levels[i] || 'No condition',
    })),
    { label: 'Trials', value: (row) => cells[row]?.trials },
    ...shownBlocks.map((block, i): GridColumn => ({ label: `Block ${block}`, value: (row) => cells[row]?.byBlock[i] })),
  ];
}

function balanceOf({ cells }: Design): string {
  const sizes = cells.map(({ trials }) => trials).sort((a, b) => a - b);
  const [fewest = 0, most = 0] = [sizes[0], sizes.at(-1)];
  if (cells.length === 1) return count(most, 'trial');
  if (fewest === 0) return `No trials in ${sizes.lastIndexOf(0) + 1} of ${count(cells.length, 'cell')}`;
  if (fewest === most) return `Balanced: ${count(most, 'trial')} in each of ${count(cells.length, 'cell')}`;
  return `From ${fewest} to ${count(most, 'trial')} a cell`;
}

export function DesignTable({ design, isComplete }: { design: Design; isComplete: boolean }): VNode {
  const columns = useMemo(() => columnsOf(design), [design]);
  return (
    <Grid
      title={`Design of ${design.experiment}`}
      subtitle={isComplete ? balanceOf(design) : 'As far as the run got'}
      columns={columns}
      height={design.cells.length}
      rowClass={(row) => (isComplete && design.cells[row]?.trials === 0 ? 'unfilled' : undefined)}
    />
  );
}
