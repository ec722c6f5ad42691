// Binds controls to a record of choices. A choice at its default is undefined, so only real choices are passed on.
import type { VNode } from 'preact';
import { commaSeparated, type TrimOptions } from '../../src/protocol/score-choices';
import { Checkbox, Select } from './controls';
import { Entry, NumberEntry, shownNumber, type NumberRule } from './entries';

export interface Field {
  readonly control: VNode;
  /** The choice in words. Undefined at its default. */
  readonly chosen: string | undefined;
}

type KeyOf<Choices, Value> = {
  [K in keyof Choices]-?: NonNullable<Choices[K]> extends Value ? K : never;
}[keyof Choices];

export class Fields<Choices extends TrimOptions> {
  constructor(
    private readonly choices: Choices,
    private readonly onChoose: (choices: Choices) => void,
  ) {}

  /** @param ticked What a tick stands for: false for an option that is on unless turned off. */
  tick(label: string, key: KeyOf<Choices, boolean> | 'correctOnly', ticked = true): Field {
    return checkbox(label, this.choices[key] === ticked, (on) => this.set(key, on ? ticked : undefined));
  }

  /** A tick for one member of a list. */
  member(label: string, key: KeyOf<Choices, readonly string[]>, name: string): Field {
    const members = (this.choices[key] ?? []) as readonly string[];
    const others = members.filter((member) => member !== name);
    return checkbox(label, members.includes(name), (on) => this.set(key, on ? [...others, name] : others));
  }

  number(label: string, key: KeyOf<Choices, number> | 'rtMin' | 'rtMax' | 'rtSd', rule: NumberRule): Field {
    const value = this.choices[key] as number | undefined;
    return {
      control: <NumberEntry {...rule} label={label} value={value} onChange={(next) => this.set(key, next)} />,
      chosen: value === undefined ? undefined : `${label}: ${shownNumber(value, rule)}`,
    };
  }

  text(label: string, key: KeyOf<Choices, string>, placeholder: string): Field {
    const value = (this.choices[key] ?? '') as string;
    return entry(label, value, placeholder, (text) => this.set(key, text || undefined));
  }

  list(label: string, key: KeyOf<Choices, readonly string[]>, placeholder: string): Field {
    const value = ((this.choices[key] ?? []) as readonly string[]).join(', ');
    return entry(label, value, placeholder, (text) => this.set(key, commaSeparated(text)));
  }

  /** @param labels By value. The first is the default. */
  select(label: string, key: KeyOf<Choices, string>, labels: Readonly<Record<string, string>>): Field {
    const options = Object.entries(labels).map(([value, text]) => ({ value, label: text }));
    const usual = options[0]?.value ?? '';
    const value = (this.choices[key] ?? usual) as string;
    const choose = (next: string): void => this.set(key, next === usual ? undefined : next);
    return {
      control: <Select label={label} value={value} options={options} onChange={choose} />,
      chosen: value === usual ? undefined : `${label}: ${labels[value]}`,
    };
  }

  trimming(hasAccuracy = true): Field[] {
    const placeholder = 'No limit';
    return [
      this.number('Shortest RT (ms)', 'rtMin', { placeholder, scale: 1000 }),
      this.number('Longest RT (ms)', 'rtMax', { placeholder, scale: 1000 }),
      this.number('Outliers beyond (SD)', 'rtSd', { placeholder }),
      ...(hasAccuracy || this.choices.correctOnly ? [this.tick('Correct RTs only', 'correctOnly')] : []),
    ];
  }

  private set(key: keyof Choices, value: unknown): void {
    this.onChoose({ ...this.choices, [key]: Array.isArray(value) && value.length === 0 ? undefined : value });
  }
}

function checkbox(label: string, value: boolean, onChange: (value: boolean) => void): Field {
  return { control: <Checkbox label={label} value={value} onChange={onChange} />, chosen: value ? label : undefined };
}

function entry(label: string, value: string, placeholder: string, onCommit: (text: string) => void): Field {
  return {
    control: <Entry label={label} value={value} placeholder={placeholder} onCommit={onCommit} />,
    chosen: value ? `${label}: ${value}` : undefined,
  };
}
