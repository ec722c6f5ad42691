// Turns the browser's pointer events into moves, presses and releases in window pixels.
import type { Button } from '../../src/trials/input';
import type { PageScene } from './page-scene';

const BUTTON_BITS = { left: 1, right: 2, middle: 4 } as const;

/** A second button goes down with no `pointerdown` of its own, so each event is compared with the state before it. */
export function hearPointer(scene: PageScene, event: PointerEvent, mayPress: boolean): void {
  const time = scene.clock.at(event.timeStamp);
  const [x, y] = scene.surface.locate(event);
  const { mouse } = scene.input.state;
  if (x !== mouse.x || y !== mouse.y) scene.hear({ kind: 'move', time, x, y });
  for (const [button, bit] of Object.entries(BUTTON_BITS) as [Button, number][]) {
    const isDown = (event.buttons & bit) !== 0;
    if (!isDown && mouse[button]) scene.hear({ kind: 'release', time, button });
    // A plain move has no `button`: one that is down then was pressed elsewhere, or before a pause ended.
    if (isDown && !mouse[button] && mayPress && event.button >= 0) scene.hear({ kind: 'press', time, button });
  }
}

export function releaseButtons(scene: PageScene): void {
  for (const button of Object.keys(BUTTON_BITS) as Button[]) {
    if (scene.input.state.mouse[button]) scene.hear({ kind: 'release', time: scene.now(), button });
  }
}
