// Why a run ended early, and the questions that the script needs answered in order to go on.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Ending, Preview } from '../../src/protocol/preview';
import { Button, Icon, TextField } from '../ui/controls';
import { host } from './host';
import { LineLink } from './line-link';

export function EndingNotice({ ending, hasScreens }: { ending: Ending; hasScreens: boolean }): VNode | null {
  if (ending.kind !== 'failed' && ending.kind !== 'cut') return null;
  const failed = ending.kind === 'failed';
  return (
    <div class={`ending ${ending.kind}`} role="alert">
      <Icon name={failed ? 'error' : 'warning'} />
      <div>
        <h2>{failed ? 'The script stopped with an error' : 'The preview stopped the script'}</h2>
        <p class="reason">
          {ending.reason}
          {!failed && ' Is there a loop that never ends?'}
        </p>
        <p class="muted">
          {ending.line && <LineLink line={ending.line} onShow={host.showLine} />}{' '}
          {hasScreens && 'The screens up to there are below.'}
        </p>
      </div>
    </div>
  );
}

/** Answers stay on show, so that they can be changed. */
export function Questions({ choices, storyboard: { ending } }: Preview): VNode | null {
  const [drafts, setDrafts] = useState<ReadonlyMap<string, string>>(new Map());
  const open = ending.kind === 'asking' ? ending.prompt : undefined;
  const prompts = new Set([...choices.answers.keys(), ...(open === undefined ? [] : [open])]);
  if (prompts.size === 0) return null;
  const answers = new Map(
    [...prompts].map((prompt) => [prompt, drafts.get(prompt) ?? choices.answers.get(prompt) ?? '']),
  );
  const submit = (): void => void host.rerun({ ...choices, answers });
  return (
    <section class="card questions" aria-label="The script asks">
      <h2>The script asks</h2>
      <div class="row">
        {[...answers].map(([prompt, answer]) => (
          <TextField
            key={prompt}
            label={prompt.trim() || 'Input'}
            value={answer}
            autofocus={prompt === open && document.hasFocus()}
            onChange={(text) => setDrafts((before) => new Map(before).set(prompt, text))}
            onSubmit={submit}
          />
        ))}
        <Button label="Answer" appearance={open === undefined ? 'secondary' : 'primary'} onClick={submit} />
      </div>
    </section>
  );
}
