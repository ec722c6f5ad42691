// Before coding: the experiment's scales, the rater's initials, and what the rater should not see.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Rater, Scale } from '../../src/protocol/coding';
import { Button, Checkbox, TextField } from '../ui/controls';
import { Section } from '../ui/page';
import { Problem, useAttempt } from '../ui/states';
import { host } from './host';

interface Props {
  readonly scales: readonly Scale[];
  readonly lastRater: Rater;
  readonly onScalesChanged: () => void;
  readonly onBegin: (rater: Rater) => void;
}

function Scales({ scales, onScalesChanged }: Props): VNode {
  const [draft, setDraft] = useState({ name: '', min: '0', max: '1' });
  const [attempt, problem] = useAttempt();
  const add = (): void =>
    attempt(async () => {
      const [min = NaN, max = NaN] = [draft.min, draft.max].map((text) => Number(text.trim() || NaN));
      await host.addScale({ name: draft.name.trim(), min, max });
      setDraft((last) => ({ ...last, name: '' }));
      onScalesChanged();
    });
  const remove = (name: string): void => attempt(() => host.removeScale(name).then(onScalesChanged));
  const field = (label: string, key: keyof typeof draft, placeholder?: string): VNode => {
    const change = (text: string): void => setDraft((last) => ({ ...last, [key]: text }));
    return <TextField label={label} value={draft[key]} placeholder={placeholder} onChange={change} onSubmit={add} />;
  };
  return (
    <Section title="Scales" subtitle="Every rater of this experiment gets the same scales.">
      <ul class="scales" aria-label="Scales in use">
        {scales.map(({ name, min, max }) => (
          <li key={name} class="card">
            <strong>{name}</strong> <span class="muted">{`${min} to ${max}`}</span>
            <Button appearance="icon" icon="close" label={`Remove ${name}`} onClick={() => remove(name)} />
          </li>
        ))}
      </ul>
      <div class="row new-scale">
        {field('New scale', 'name', 'such as correct')}
        {field('From', 'min')}
        {field('To', 'max')}
        <Button label="Add scale" onClick={add} />
      </div>
      <Problem text={problem} />
    </Section>
  );
}

export function SetUp(props: Props): VNode {
  const [rater, setRater] = useState(props.lastRater);
  const [attempt, problem] = useAttempt();
  const change = (part: Partial<Rater>): void => setRater((last) => ({ ...last, ...part }));
  const begin = (): void =>
    attempt(async () => {
      if (props.scales.length === 0) throw new Error('Add a scale to rate on first.');
      props.onBegin(await host.begin(rater));
    });
  return (
    <>
      <Scales {...props} />
      <Section title="Rater" subtitle="Each rating is saved at once, so you can stop and carry on at any time.">
        <div class="row">
          <TextField
            label="Your initials"
            value={rater.initials}
            autofocus={props.scales.length > 0}
            onChange={(initials) => change({ initials })}
            onSubmit={begin}
          />
        </div>
        <div class="row">
          <Checkbox
            label="Blind to condition"
            value={rater.blindToCondition}
            onChange={(blindToCondition) => change({ blindToCondition })}
          />
          <Checkbox
            label="Blind to other raters"
            value={rater.blindToRaters}
            onChange={(blindToRaters) => change({ blindToRaters })}
          />
        </div>
        <div class="row">
          <Button appearance="primary" label="Start coding" onClick={begin} />
        </div>
        <Problem text={problem} />
      </Section>
    </>
  );
}
