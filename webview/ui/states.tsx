// What a view shows while it loads, when it has nothing to show, and when it fails.
import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { messageOf } from '../../src/model/errors';
import { Icon, Spinner } from './controls';

export function Loading({ label = 'Loading…' }: { readonly label?: string }): VNode {
  return (
    <div class="state loading" role="status">
      <Spinner />
      <p class="muted">{label}</p>
    </div>
  );
}

interface StateProps {
  readonly title: string;
  readonly message?: string;
  /** Buttons that lead on from here. */
  readonly children?: ComponentChildren;
}

export function Empty({ icon = 'inbox', title, message, children }: StateProps & { readonly icon?: string }): VNode {
  return (
    <div class="state" role={icon === 'error' ? 'alert' : 'status'}>
      <Icon name={icon} />
      <h2>{title}</h2>
      {message && <p class="muted">{message}</p>}
      <div class="row">{children}</div>
    </div>
  );
}

export function Failure(props: StateProps): VNode {
  return <Empty icon="error" {...props} />;
}

interface Request<T> {
  /** The latest answer. It stays while a newer one is awaited, so that the page does not flash. */
  readonly value?: T;
  /** The latest answer, even if a request has failed since. */
  readonly last?: T;
  readonly error?: string;
  readonly pending: boolean;
}

/** Asks when the component appears and whenever `inputs` change. An answer that has been overtaken is dropped. */
export function useRequest<T>(ask: () => Promise<T>, inputs: readonly unknown[]): Request<T> {
  const [request, setRequest] = useState<Request<T>>({ pending: true });
  useLayoutEffect(() => {
    let current = true;
    setRequest((earlier) => ({ ...earlier, pending: true }));
    ask().then(
      (value) => current && setRequest({ value, last: value, pending: false }),
      (error) => current && setRequest(({ last }) => ({ last, error: messageOf(error), pending: false })),
    );
    return () => {
      current = false;
    };
  }, inputs);
  return request;
}

/** Runs what a form asks for, and keeps the reason if it is refused. */
export function useAttempt(): [attempt: (action: () => Promise<void>) => void, problem: string | undefined] {
  const [problem, setProblem] = useState<string>();
  const attempt = (action: () => Promise<void>): void => {
    setProblem(undefined);
    action().catch((error) => setProblem(messageOf(error)));
  };
  return [attempt, problem];
}

/** A refusal, beside the control that led to it. */
export function Problem({ text }: { readonly text: string | undefined }): VNode | null {
  if (text === undefined) return null;
  return (
    <p class="problem" role="alert">
      <Icon name="error" />
      {text}
    </p>
  );
}
