// The storyboard: the chosen screen in full, and every screen as a thumbnail.
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Screen } from '../../src/protocol/preview';
import { clamp } from '../../src/trials/picture';
import { Button, Select } from '../ui/controls';
import { plain } from '../ui/format';
import { Section } from '../ui/page';
import { host, update, type Filter } from './host';
import { ScreenDetails } from './screen-details';
import { Thumbnails } from './thumbnails';

interface StoryboardProps {
  readonly run: number;
  readonly screens: readonly Screen[];
  readonly selected: number;
  readonly filter: Filter;
}

const MOST_CONDITIONS = 100;

function filtersFor(screens: readonly Screen[]): { value: Filter; label: string }[] {
  const trials = screens.flatMap(({ trial }) => trial ?? []);
  const conditions = [...new Set(trials.flatMap(({ condition }) => condition || []))].sort().slice(0, MOST_CONDITIONS);
  return [
    { value: 'screens', label: 'All screens' },
    ...(trials.length > 0 ? [{ value: 'trials', label: 'Trials only' } as const] : []),
    ...conditions.map((label) => ({ value: `condition ${label}` as const, label })),
  ];
}

function passes({ trial }: Screen, filter: Filter): boolean {
  return filter === 'screens' || (!!trial && (filter === 'trials' || filter === `condition ${trial.condition}`));
}

export function StoryboardSection({ run, screens, selected, filter: wanted }: StoryboardProps): VNode {
  const filters = useMemo(() => filtersFor(screens), [screens]);
  // An edit may have done away with the condition.
  const filter = filters.some(({ value }) => value === wanted) ? wanted : 'screens';
  const listed = useMemo(() => screens.flatMap((screen, i) => (passes(screen, filter) ? i : [])), [screens, filter]);
  const following = listed.findIndex((index) => index >= selected);
  const place = following < 0 ? listed.length - 1 : following;
  const index = listed[place] ?? 0;
  const screen = screens[index];

  const moveTo = (next: number): void => {
    const selected = listed[clamp(next, 0, listed.length - 1)] ?? 0;
    const line = screens[selected]?.trial?.line ?? screens[selected]?.line;
    update({ selected });
    if (line) void host.markLine(line);
  };
  const actions = (
    <>
      <Select label="Show" hideLabel value={filter} options={filters} onChange={(filter) => update({ filter })} />
      <Button appearance="icon" icon="chevron-left" label="Previous screen" onClick={() => moveTo(place - 1)} />
      <span class="muted place">{`${plain(place + 1)} of ${plain(listed.length)}`}</span>
      <Button appearance="icon" icon="chevron-right" label="Next screen" onClick={() => moveTo(place + 1)} />
    </>
  );
  return (
    <Section title="Storyboard" actions={actions}>
      {screen && <ScreenDetails {...{ run, screen, index }} />}
      <Thumbnails {...{ run, screens, listed, place }} onMove={moveTo} />
      <small class="muted">
        Thumbnails zoom in on what is drawn. Arrow keys step through them, and <kbd>Enter</kbd> goes to the line.
      </small>
    </Section>
  );
}
