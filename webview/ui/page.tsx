// The frame of a view: mounting it, its heading, sections, headline figures and notes.
import './theme.css';
import './page.css';
import { render, type ComponentChildren, type VNode } from 'preact';
import { useErrorBoundary } from 'preact/hooks';
import { messageOf } from '../../src/model/errors';
import type { Note } from '../../src/model/session';
import { Icon } from './controls';
import { Failure } from './states';

interface Children {
  readonly children?: ComponentChildren;
}

function Boundary({ children }: Children): VNode {
  const [error] = useErrorBoundary() as [unknown, unknown];
  return error ? <Failure title="This view could not be drawn" message={messageOf(error)} /> : <>{children}</>;
}

export function mount(view: VNode): void {
  render(<Boundary>{view}</Boundary>, document.getElementById('root') ?? document.body);
}

interface PageProps extends Children {
  readonly title: ComponentChildren;
  readonly subtitle?: ComponentChildren;
  /** Controls for the whole page, beside its title. */
  readonly actions?: ComponentChildren;
}

export function Page({ title, subtitle, actions, children }: PageProps): VNode {
  return (
    <main class="page">
      <header class="heading">
        <div>
          <h1>{title}</h1>
          {subtitle && <p class="muted">{subtitle}</p>}
        </div>
        <div class="row">{actions}</div>
      </header>
      {children}
    </main>
  );
}

export function Section({ title, subtitle, actions, children }: PageProps & { readonly title: string }): VNode {
  return (
    <section class="section" aria-label={title}>
      <header class="heading">
        <div>
          <h2>{title}</h2>
          {subtitle && <p class="muted">{subtitle}</p>}
        </div>
        <div class="row">{actions}</div>
      </header>
      {children}
    </section>
  );
}

/** A row of `Figure`s. */
export function Figures({ children }: Children): VNode {
  return <div class="figures">{children}</div>;
}

interface FigureProps {
  readonly label: string;
  readonly value: string;
  readonly detail?: string;
}

export function Figure({ label, value, detail }: FigureProps): VNode {
  return (
    <div class="figure" role="group" aria-label={label}>
      <span class="muted">{label}</span>
      <strong>{value}</strong>
      {detail && <small class="muted">{detail}</small>}
    </div>
  );
}

/** Warnings come first. */
export function Notes({ notes }: { readonly notes: readonly Note[] }): VNode | null {
  if (notes.length === 0) return null;
  const ordered = notes.toSorted((a, b) => Number(b.level === 'warning') - Number(a.level === 'warning'));
  return (
    <ul class="notes" aria-label="Notes">
      {ordered.map(({ level, text }, i) => (
        <li key={i} class={level}>
          <Icon name={level} label={level === 'warning' ? 'Warning' : 'Note'} />
          <span>{text}</span>
        </li>
      ))}
    </ul>
  );
}

/** A strip that cannot be missed, such as the mark of pilot data. */
export function Banner({ label, children }: Children & { readonly label: string }): VNode {
  return (
    <div class="banner" role="status">
      <strong>{label}</strong>
      <span>{children}</span>
    </div>
  );
}
