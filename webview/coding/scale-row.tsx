// One scale of the response being coded: a button for each step, or a field where there are too many.
import type { VNode } from 'preact';
import type { Rater, Scale, TypedResponse } from '../../src/protocol/coding';
import type { Ratings } from './use-ratings';

export function hasDigitKeys({ min, max }: Scale): boolean {
  return min >= 0 && max <= 9;
}

interface Props {
  readonly ratings: Ratings;
  readonly rater: Rater;
  readonly scale: Scale;
  readonly response: TypedResponse;
}

function othersOf({ ratings, rater, scale, response }: Props): string {
  const byRater = ratings.coding.ratings.find((entry) => entry.scale === scale.name)?.byRater ?? [];
  return [...byRater]
    .filter(([initials, given]) => initials !== rater.initials && Number.isFinite(given[response.trial]))
    .map(([initials, given]) => `${initials}: ${given[response.trial]}`)
    .join(', ');
}

export function ScaleRow(props: Props): VNode {
  const { ratings, rater, scale, response } = props;
  const { name, min, max } = scale;
  const rating = ratings.ratingOf({ response, scale });
  const rate = (value: number): void => {
    ratings.goToScale(ratings.coding.scales.indexOf(scale));
    ratings.rate(value);
  };
  const submit = (field: HTMLInputElement): void => {
    if (!field.reportValidity()) return;
    rate(field.valueAsNumber);
    field.value = '';
  };
  return (
    <div class={ratings.current?.scale === scale ? 'scale current' : 'scale'} role="group" aria-label={name}>
      <strong>{name}</strong>
      <div class="steps">
        {hasDigitKeys(scale) ? (
          Array.from({ length: max - min + 1 }, (_, i) => (
            <button key={i} aria-pressed={rating === min + i} onClick={() => rate(min + i)}>
              {min + i}
            </button>
          ))
        ) : (
          <>
            <input
              key={response.trial}
              type="number"
              required
              {...{ min, max }}
              aria-label={name}
              placeholder={`${min} to ${max}, then Enter`}
              onKeyDown={(event) => event.key === 'Enter' && submit(event.currentTarget)}
            />
            {!Number.isNaN(rating) && <output>{rating}</output>}
          </>
        )}
      </div>
      {!rater.blindToRaters && <span class="muted">{othersOf(props)}</span>}
    </div>
  );
}
