import { describe, expect, test } from 'vitest';
import { click, FONT, moveTo, press, release, stageWhere, tap } from '../../support/stage';

const trial = { duration: 5, exitKeys: ['Return'], endsOnClick: false };

describe('a slider from 0 to 10, between x = 100 and x = 1100', () => {
  const slider = { kind: 'slider', rect: [100, 480, 1100, 520], min: 0, max: 10, step: 1, start: 5 };
  const control = { ...slider, labels: [], font: FONT, color: [0, 0, 0, 255] };
  const rate = (inputs: string[], change = {}) =>
    stageWhere(...inputs, tap('Return', 4))
      .scaleTrial({ ...trial, control: { ...control, ...change } })
      .samples.at(-1)[4];

  test('has no value until it is touched', () => expect(rate([moveTo(600, 500, 1), click(600, 100, 2)])).toBeNaN());
  test('takes a click on its start value', () => expect(rate([click(600, 500, 1)])).toBe(5));
  test('snaps to its steps', () => expect(rate([click(345, 500, 1)])).toBe(2));
  test('is continuous without steps', () => expect(rate([click(345, 500, 1)], { step: 0 })).toBe(2.45));
  test('stops at its end', () => expect(rate([press(600, 500, 1), release(1500, 900, 2)])).toBe(10));

  test('moves from its start by arrow keys, in exact steps', () => {
    expect(
      rate(
        [1, 2, 3].map((time) => tap('RightArrow', time)),
        { step: 0.1, start: 0 },
      ),
    ).toBe(0.3);
  });

  test('ignores the release of a press made before it appeared', () => {
    const stage = stageWhere(press(600, 500, 0.5), release(700, 500, 2));
    stage.waitFor({ until: 'click', timeout: 1 });
    const outcome = stage.scaleTrial({ ...trial, control, endsOnClick: true });
    expect(outcome).toMatchObject({ submitted: false, responseTime: undefined });
    expect(outcome.samples.at(-1)).toEqual([700, 500, 0, 0, NaN]);
  });
});

describe('two overlapping objects on a canvas of 1000 by 600', () => {
  const objects = [
    [100, 100, 200, 200],
    [150, 150, 250, 250],
  ].map((rect) => ({ rect, ops: [] }));
  const arrange = (inputs: string[], rules = {}) => {
    const control = {
      kind: 'objects',
      objects,
      canvas: [0, 0, 1000, 600],
      keepInside: false,
      asGroup: false,
      ...rules,
    };
    return stageWhere(...inputs).scaleTrial({ ...trial, control });
  };
  const corners = (inputs: string[], rules = {}) => arrange(inputs, rules).samples.at(-1).slice(5);

  test('are traced as samples of 5 + 2n values', () => {
    const { samples, times } = arrange([press(110, 120, 1), moveTo(410, 320, 2), '3,release,left']);
    expect(times).toEqual([0, 1, 1, 2, 3, 5]);
    expect(samples[3]).toEqual([410, 320, 1, 0, 1, 400, 300, 150, 150]);
    expect(samples[4]).toEqual([410, 320, 0, 0, 0, 400, 300, 150, 150]);
  });

  test('give up the one on top, which is the one last picked up', () => {
    const dragOverlap = [press(175, 175, 2), release(275, 175, 3)];
    expect(corners(dragOverlap)).toEqual([100, 100, 250, 150]);
    expect(corners([click(110, 110, 1), ...dragOverlap])).toEqual([200, 100, 150, 150]);
  });

  test('are not swept up by a button that is already down', () => {
    expect(corners([press(10, 10, 1), moveTo(110, 110, 2), release(400, 400, 3)])).toEqual([100, 100, 150, 150]);
  });

  test('stop at the border, or else when the pointer does', () => {
    const dragFarRight = [press(110, 110, 1), release(1500, 110, 2)];
    expect(corners(dragFarRight, { keepInside: true })).toEqual([900, 100, 150, 150]);
    expect(corners(dragFarRight)).toEqual([990, 100, 150, 150]);
  });

  test('move as a group, until the first of them meets the border', () => {
    const rules = { asGroup: true, keepInside: true };
    expect(corners([press(110, 110, 1), release(1500, 130, 2)], rules)).toEqual([850, 120, 900, 170]);
  });
});
