// A field for each role that a column can have. Roles that are still in question are marked.
import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { listOf } from '../../src/model/words';
import type { Choices, Mapping } from '../../src/protocol/mapping';
import { Checkbox, Icon, Select, TextField } from '../ui/controls';

const UNITS = [
  { value: 's', label: 'Seconds' },
  { value: 'ms', label: 'Milliseconds' },
] as const;
const UNCHOSEN = { value: undefined, label: 'Choose…' };

interface Form {
  readonly mapping: Mapping;
  readonly chosen: Choices;
  readonly change: (part: Choices) => void;
}

interface RoleProps<Role = keyof Choices> {
  readonly form: Form;
  readonly role: Role;
  readonly label: string;
}

function candidatesOf({ mapping }: Form, role: keyof Choices): readonly string[] {
  return mapping.questions.find(({ about }) => about === role)?.candidates ?? [];
}

function Field({ form, role, label, children }: RoleProps & { readonly children: ComponentChildren }): VNode {
  const candidates = candidatesOf(form, role);
  return (
    <>
      <span class="role">{label}</span>
      <div class="role-field">
        {children}
        {candidates.length > 0 && (
          <small>
            <Icon name="warning" /> {`Could be ${listOf(candidates, 'or')}`}
          </small>
        )}
      </div>
    </>
  );
}

interface ColumnProps extends RoleProps {
  readonly value: string | undefined;
  /** What to call having no column. */
  readonly none?: string;
  readonly onChange: (name: string) => void;
}

/** Likely columns come first. */
function ColumnSelect({ form, role, label, value, none = 'None', onChange }: ColumnProps): VNode {
  const names = [...new Set([...candidatesOf(form, role), ...form.mapping.columns])];
  const options = [{ value: '', label: none }, ...names.map((name) => ({ value: name, label: name }))];
  const all = value === undefined ? [UNCHOSEN, ...options] : options;
  return <Select label={label} hideLabel value={value} options={all} onChange={(name) => onChange(name ?? '')} />;
}

function OneColumn(props: RoleProps<'rt' | 'stim' | 'participant'> & { readonly none?: string }): VNode {
  const { form, role } = props;
  return (
    <Field {...props}>
      <ColumnSelect {...props} value={form.chosen[role]} onChange={(name) => form.change({ [role]: name })} />
    </Field>
  );
}

function Unit(props: RoleProps): VNode {
  const { chosen, change } = props.form;
  return (
    <Field {...props}>
      <Select<Choices['rtUnit']>
        label={props.label}
        hideLabel
        value={chosen.rtUnit}
        options={chosen.rtUnit ? UNITS : [UNCHOSEN, ...UNITS]}
        disabled={!chosen.rt}
        onChange={(rtUnit) => change({ rtUnit })}
      />
    </Field>
  );
}

function Accuracy(props: RoleProps): VNode {
  const { mapping, chosen, change } = props.form;
  const [isExpression, setIsExpression] = useState(!!chosen.acc && !mapping.columns.includes(chosen.acc));
  const choose = (acc: string): void => change({ acc });
  const toggle = (on: boolean): void => {
    setIsExpression(on);
    choose('');
  };
  return (
    <Field {...props}>
      {isExpression ? (
        <TextField
          label={props.label}
          hideLabel
          placeholder="such as strcmp(key, answer)"
          value={chosen.acc ?? ''}
          onChange={choose}
        />
      ) : (
        <ColumnSelect {...props} value={chosen.acc} onChange={choose} />
      )}
      <Checkbox label="Work it out with an expression" value={isExpression} onChange={toggle} />
    </Field>
  );
}

/** A list for each factor, and one more to add another. */
function Factors(props: RoleProps): VNode {
  const { chosen, change } = props.form;
  const factors = chosen.cond ?? [];
  return (
    <Field {...props}>
      {[...factors, chosen.cond && ''].map((value, i) => (
        <ColumnSelect
          key={i}
          {...props}
          label={`Factor ${i + 1}`}
          value={value}
          none={value === '' && i > 0 ? 'Add a factor…' : 'None'}
          onChange={(name) => change({ cond: [...new Set(factors.toSpliced(i, 1, name))].filter(Boolean) })}
        />
      ))}
    </Field>
  );
}

function Where(props: RoleProps): VNode {
  const { chosen, change } = props.form;
  const field = { label: props.label, value: chosen.where ?? '', placeholder: 'such as block > 1' };
  return (
    <Field {...props}>
      <TextField {...field} hideLabel onChange={(where) => change({ where })} />
    </Field>
  );
}

interface Props {
  readonly mapping: Mapping;
  /** What the researcher has changed. It shows at once, before the preview has caught up. */
  readonly choices: Choices;
  readonly onChange: (choices: Choices) => void;
}

export function RoleForm({ mapping, choices, onChange }: Props): VNode {
  const form: Form = {
    mapping,
    chosen: { ...mapping.chosen, ...choices },
    change: (part) => onChange({ ...choices, ...part }),
  };
  return (
    <div class="roles">
      <OneColumn form={form} role="rt" label="Reaction time" />
      <Unit form={form} role="rtUnit" label="RT unit" />
      <Accuracy form={form} role="acc" label="Accuracy" />
      <Factors form={form} role="cond" label="Condition" />
      <OneColumn form={form} role="stim" label="Stimulus" />
      <OneColumn form={form} role="participant" label="Participant" none="From the file’s name" />
      <Where form={form} role="where" label="Keep rows where" />
    </div>
  );
}
