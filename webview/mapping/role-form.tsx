// A field for each role that a column can have. Roles that are still in question are marked.
import type { ComponentChildren, VNode } from 'preact';
import { listOf } from '../../src/model/words';
import type { Choices, Mapping } from '../../src/protocol/mapping';
import { Icon, Select, TextField } from '../ui/controls';

const UNITS = [
  { value: 's', label: 'Seconds' },
  { value: 'ms', label: 'Milliseconds' },
] as const;
const UNCHOSEN = { value: undefined, label: 'Choose…' };

interface Props {
  readonly mapping: Mapping;
  /** What the researcher has changed. It shows at once, before the preview has caught up. */
  readonly choices: Choices;
  readonly onChange: (choices: Choices) => void;
}

export function RoleForm({ mapping, choices, onChange }: Props): VNode {
  const chosen = { ...mapping.chosen, ...choices };
  const change = (part: Choices): void => onChange({ ...choices, ...part });
  const candidatesOf = (role: keyof Choices): readonly string[] =>
    mapping.questions.find(({ about }) => about === role)?.candidates ?? [];

  /** Likely columns come first. An expression from the study file is offered beside the columns. */
  function columnSelect(
    role: keyof Choices,
    label: string,
    value: string | undefined,
    none: string,
    choose: (name: string) => void,
  ): VNode {
    const names = [...new Set([...candidatesOf(role), ...mapping.columns, ...(value ? [value] : [])])];
    const options = [{ value: '', label: none }, ...names.map((name) => ({ value: name, label: name }))];
    const all = value === undefined ? [UNCHOSEN, ...options] : options;
    return (
      <Select
        label={label}
        hideLabel
        value={value}
        options={all}
        onChange={(name) => name !== undefined && choose(name)}
      />
    );
  }

  function field(role: keyof Choices, label: string, control: ComponentChildren): VNode {
    const candidates = candidatesOf(role);
    return (
      <>
        <span class="role">{label}</span>
        <div class="role-field" role="group" aria-label={label}>
          {control}
          {candidates.length > 0 && (
            <small>
              <Icon name="warning" /> {`Could be ${listOf(candidates, 'or')}`}
            </small>
          )}
        </div>
      </>
    );
  }

  function single(role: 'rt' | 'acc' | 'stim' | 'participant', label: string, none = 'None'): VNode {
    return field(
      role,
      label,
      columnSelect(role, label, chosen[role], none, (name) => change({ [role]: name })),
    );
  }

  // One list for each factor, and one more to add another.
  const factors = chosen.cond ?? [];
  const conditions = [...factors, chosen.cond && ''].map((value, i) => {
    const none = value === '' && i > 0 ? 'Add a factor…' : 'None';
    const choose = (name: string): void =>
      change({ cond: [...new Set(factors.toSpliced(i, 1, name))].filter(Boolean) });
    return columnSelect('cond', `Factor ${i + 1}`, value, none, choose);
  });
  const unit = (
    <Select<Choices['rtUnit']>
      label="RT unit"
      hideLabel
      value={chosen.rtUnit}
      options={chosen.rtUnit ? UNITS : [UNCHOSEN, ...UNITS]}
      disabled={!chosen.rt}
      onChange={(rtUnit) => change({ rtUnit })}
    />
  );
  const where = (
    <TextField
      label="Keep rows where"
      hideLabel
      placeholder="such as block > 1"
      value={chosen.where ?? ''}
      onChange={(text) => change({ where: text })}
    />
  );
  return (
    <div class="roles">
      {single('rt', 'Reaction time')}
      {field('rtUnit', 'RT unit', unit)}
      {single('acc', 'Accuracy')}
      {field('cond', 'Condition', conditions)}
      {single('stim', 'Stimulus')}
      {single('participant', 'Participant', 'From the file’s name')}
      {field('where', 'Keep rows where', where)}
    </div>
  );
}
