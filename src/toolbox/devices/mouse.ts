// The pointer, outside any trial.
import * as declared from '../catalogue/input';
import { implement, type Implementation } from '../implement';
import type { Stage } from '../stage';
import { logicalRow, rowVector } from '../values';

const BUTTONS = { left: 1, middle: 2, right: 3 };

export function mouseFunctions(stage: Stage): Implementation[] {
  return [
    implement(declared.HideCursor, () => stage.showCursor(false)),
    implement(declared.ShowCursor, () => stage.showCursor(true)),
    implement(declared.SetMouse, ({ x, y }) => stage.setMouse([x, y])),
    implement(declared.GetMouse, () => {
      const { x, y, left, middle, right } = stage.pollMouse().mouse;
      return [x, y, logicalRow([left, middle, right]), 1];
    }),
    implement(declared.GetClicks, ({ interclickSecs }) => {
      const { end, click } = stage.waitFor({ until: 'click', timeout: Infinity });
      const times = [end];
      while (interclickSecs > 0 && times.length < 3) {
        const further = stage.waitFor({ until: 'click', timeout: interclickSecs });
        if (further.timedOut) break;
        times.push(further.end);
      }
      return [times.length, click?.x ?? NaN, click?.y ?? NaN, BUTTONS[click?.button ?? 'left'], rowVector(times)];
    }),
  ];
}
