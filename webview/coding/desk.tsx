// Coding itself: one response, its scales, and the keys that rate it and move on.
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Coding, Rater, Scale, TypedResponse } from '../../src/protocol/coding';
import { Button } from '../ui/controls';
import { Grid } from '../ui/grid';
import { columnsOver } from '../ui/record-columns';
import { Problem } from '../ui/states';
import { hasDigitKeys, ScaleRow } from './scale-row';
import { useRatings, type Ratings } from './use-ratings';

/** What a key does, if anything. Digits go by the key's place too, since some layouts need Shift to type them. */
function actionOf({ key, code }: KeyboardEvent, ratings: Ratings, scale: Scale): (() => void) | undefined {
  const scaleIndex = ratings.coding.scales.indexOf(scale);
  const digit = Number(/^\d$/.test(key) ? key : /^Digit(\d)$/.exec(code)?.[1]);
  if (hasDigitKeys(scale) && digit >= scale.min && digit <= scale.max) return () => ratings.rate(digit);
  return {
    ArrowLeft: () => ratings.goToResponse(ratings.responseIndex - 1),
    ArrowRight: () => ratings.goToResponse(ratings.responseIndex + 1),
    ArrowUp: () => ratings.goToScale(scaleIndex - 1),
    ArrowDown: () => ratings.goToScale(scaleIndex + 1),
    Backspace: () => ratings.rate(NaN),
    Delete: () => ratings.rate(NaN),
    n: () => ratings.goToUnrated(),
  }[key];
}

function onKey(event: KeyboardEvent, ratings: Ratings): void {
  const isTyping = event.target instanceof HTMLInputElement && event.target.value !== '';
  const isShortcut = event.ctrlKey || event.metaKey || event.altKey;
  const action = ratings.current && !isTyping && !isShortcut && actionOf(event, ratings, ratings.current.scale);
  if (!action) return;
  event.preventDefault();
  // A held digit must not rate one response after another.
  if (!event.repeat || event.key.startsWith('Arrow')) action();
}

interface Props {
  readonly coding: Coding;
  readonly rater: Rater;
  readonly onSaved: () => void;
}

export function Desk({ coding, rater, onSaved }: Props): VNode | null {
  const ratings = useRatings(coding, rater.initials, onSaved);
  const { current, responseIndex, finished } = ratings;
  const desk = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    (desk.current?.querySelector<HTMLElement>('.current input') ?? desk.current)?.focus();
  }, [responseIndex, current?.scale.name]);
  if (!current) return null;
  const total = coding.responses.length;
  const step = (label: string, icon: string, by: number): VNode => (
    <Button appearance="icon" icon={icon} label={label} onClick={() => ratings.goToResponse(responseIndex + by)} />
  );
  return (
    <>
      <div
        class="desk card"
        ref={desk}
        tabIndex={0}
        role="group"
        aria-label="Coding"
        onKeyDown={(event) => onKey(event, ratings)}
      >
        <div class="heading">
          <h2>{`Response ${responseIndex + 1} of ${total}`}</h2>
          <span class="muted" role="status">
            {`${finished === total ? 'All' : `${finished} of`} ${total} rated${ratings.isSaved ? ' and saved' : ''}`}
          </span>
          {step('Previous response', 'chevron-left', -1)}
          {step('Next response', 'chevron-right', 1)}
        </div>
        <progress max={total} value={finished} aria-label="Responses rated" />
        <Response response={current.response} showCondition={!rater.blindToCondition} />
        {coding.scales.map((scale) => (
          <ScaleRow key={scale.name} {...{ ratings, rater, scale }} response={current.response} />
        ))}
        <Problem text={ratings.problem} />
        <small class="muted keys">
          <span>
            <kbd>0</kbd>–<kbd>9</kbd> rate
          </span>
          <span>
            <kbd>←</kbd> <kbd>→</kbd> response
          </span>
          <span>
            <kbd>↑</kbd> <kbd>↓</kbd> scale
          </span>
          <span>
            <kbd>N</kbd> next unrated
          </span>
          <span>
            <kbd>Backspace</kbd> clear
          </span>
        </small>
      </div>
      <Respmap entries={current.response.respmap} />
    </>
  );
}

function Response({
  response,
  showCondition,
}: {
  readonly response: TypedResponse;
  readonly showCondition: boolean;
}): VNode {
  const facts = [
    ['Stimulus', response.stimulus],
    ['Correct answer', response.correctAnswers],
    ['Condition', showCondition ? response.condition : ''],
  ].filter(([, text]) => text);
  return (
    <div class="response" aria-live="polite">
      <dl>
        {facts.map(([name, text]) => (
          <div key={name}>
            <dt class="muted">{name}</dt>
            <dd>{text}</dd>
          </div>
        ))}
      </dl>
      <blockquote class={response.text ? undefined : 'muted'}>{response.text || <em>Nothing was typed</em>}</blockquote>
    </div>
  );
}

function Respmap({ entries }: { readonly entries: TypedResponse['respmap'] }): VNode | null {
  const column = columnsOver(entries);
  const columns = [
    column('Descriptor', ({ descriptor }) => descriptor),
    column('Input', ({ input }) => input),
    column('Value', ({ value }) => value),
  ];
  return entries.length > 0 ? (
    <Grid title="Response map" columns={columns} height={entries.length} visibleRows={8} />
  ) : null;
}
