// The view of two sessions aligned by item.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { AlignmentChoices, AlignmentHost, AlignmentPage } from '../../src/protocol/alignment';
import { styleOf } from '../../src/protocol/group-measures';
import { Button, Select } from '../ui/controls';
import { fixed, plain } from '../ui/format';
import { connectToHost } from '../ui/host';
import { Figure, Figures, mount, Notes, Page, Section } from '../ui/page';
import { Empty, Failure, Loading, useRequest } from '../ui/states';
import { Choices } from './choices';
import { Scatter } from './scatter';
import { OrphanTable, PairedTable, StatsTable } from './tables';

const host = connectToHost<AlignmentHost>();

function Comparison({ page }: { readonly page: AlignmentPage }): VNode {
  const [picked, setPicked] = useState<string>();
  const comparable = page.stats.filter(({ pairs }) => pairs > 0);
  const stats = comparable.find(({ variable }) => variable === picked) ?? comparable[0];
  const [first, second] = page.orphans.map(({ items }) => items.length) as [number, number];
  const style = styleOf(stats?.variable ?? '');
  const options = comparable.map(({ variable }) => ({ value: variable, label: styleOf(variable).title }));
  return (
    <>
      <Figures>
        <Figure label="Pairs" value={plain(page.pairs)} detail="items in both sets" />
        <Figure label="Orphans" value={plain(first + second)} detail={`${first} in set 1, ${second} in set 2`} />
        {stats && (
          <Figure
            label="Set 1 minus set 2"
            value={fixed(stats.diff * style.scale, style.decimals)}
            detail={style.label}
          />
        )}
        {stats && <Figure label="Correlation" value={fixed(stats.corr)} detail={style.title} />}
      </Figures>
      {stats ? (
        <Section
          title="Comparison"
          actions={<Select label="Measure" value={stats.variable} options={options} onChange={setPicked} />}
        >
          <Scatter page={page} variable={stats.variable} />
        </Section>
      ) : (
        <Empty icon="arrow-swap" title="Nothing to compare" message="No item has a value in both sessions." />
      )}
      {stats && <StatsTable page={page} />}
    </>
  );
}

function App(): VNode {
  const [choices, setChoices] = useState<AlignmentChoices>({});
  const { value: page, error } = useRequest(() => host.align(choices), [choices]);
  if (error) {
    return (
      <Failure title="These sessions could not be aligned" message={error}>
        <Button label="Start again" onClick={() => setChoices({})} />
      </Failure>
    );
  }
  if (!page) return <Loading label="Aligning items…" />;
  const { repeatsSet1, repeatsSet2, swapped } = choices;
  const swap = (): void =>
    setChoices({ ...choices, swapped: !swapped, repeatsSet1: repeatsSet2, repeatsSet2: repeatsSet1 });
  return (
    <Page
      title="Aligned items"
      subtitle={`Set 1 is ${page.sessions[0]}. Set 2 is ${page.sessions[1]}.`}
      actions={<Button icon="arrow-swap" label="Swap sets" onClick={swap} />}
    >
      <Choices by={page.by} choices={choices} onChoose={setChoices} />
      <Notes notes={page.notes} />
      <Comparison page={page} />
      <PairedTable page={page} />
      <OrphanTable page={page} />
    </Page>
  );
}

mount(<App />);
