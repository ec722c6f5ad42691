// A scale trial: samples a cursor, a slider or draggable objects until an exit key, a click or the deadline.
import { dragSample, pointerSample, pointerWithin, startDrag, stepDrag, type Pointer } from './drag';
import type { InputEvent } from './input';
import { movedBy, type DrawOp } from './picture';
import { Listener, type Rule, type Scene } from './scene';
import { nudgeSlider, sliderOps, stepSlider, type Slide } from './slider';
import type { Arrangement, Cursor, ScaleOutcome, ScaleTrial, Slider } from './trial';

interface Control {
  /** `set` changes the answer; `click` also ends a trial that ends on a click. */
  take(event: InputEvent, pointer: Pointer): 'set' | 'click' | undefined;
  sample(): number[];
  ops(): readonly DrawOp[];
}

export function* scaleTrial(scene: Scene, trial: ScaleTrial, onset: number): Rule<ScaleOutcome> {
  const listener = yield* Listener.from(scene, onset);
  const control = controlFor(trial.control, listener.state.mouse);
  const deadline = onset + trial.duration;
  const samples = [control.sample()];
  const times = [onset];
  let responseTime: number | undefined;
  let event: InputEvent | undefined;

  scene.overlay(control.ops());
  while ((event = yield* listener.next(deadline))) {
    if (event.kind === 'down' && trial.exitKeys.includes(event.key)) break;
    const effect = control.take(event, listener.state.mouse);
    if (effect) responseTime = event.time;
    scene.overlay(control.ops());
    if (effect === 'click' && trial.endsOnClick) break;
    const sample = control.sample();
    if (sample.every((value, i) => Object.is(value, samples.at(-1)?.[i]))) continue;
    samples.push(sample);
    times.push(event.time);
  }
  listener.spend();

  const end = event?.time ?? deadline;
  samples.push(control.sample());
  times.push(end);
  return { onset, end, samples, times, submitted: event !== undefined, responseTime };
}

function controlFor(control: ScaleTrial['control'], pointer: Pointer): Control {
  if (control.kind === 'slider') return sliderControl(control, pointer);
  return control.kind === 'objects' ? objectsControl(control, pointer) : cursorControl(control, pointer);
}

function cursorControl({ canvas }: Cursor, start: Pointer): Control {
  let latest = start;
  return {
    take(event, pointer) {
      latest = pointer;
      return event.kind === 'press' && event.button !== 'middle' ? 'click' : undefined;
    },
    sample: () => pointerSample(pointerWithin(canvas, latest)),
    ops: () => [],
  };
}

function sliderControl(slider: Slider, start: Pointer): Control {
  let slide: Slide = { pointer: start, value: NaN, grabbed: false };
  return {
    take(event, pointer) {
      const before = slide;
      slide = event.kind === 'down' ? nudgeSlider(slide, event.key, slider) : stepSlider(slide, pointer, slider);
      if (before.grabbed && !slide.grabbed) return 'click';
      return Object.is(before.value, slide.value) ? undefined : 'set';
    },
    sample: () => [...pointerSample(slide.pointer), slide.value],
    ops: () => sliderOps(slider, slide.value),
  };
}

function objectsControl(arrangement: Arrangement, start: Pointer): Control {
  const { objects, canvas } = arrangement;
  let drag = startDrag(
    objects.map(({ rect }) => rect),
    pointerWithin(canvas, start),
  );
  const opsOf = (i: number): DrawOp[] => {
    const [object, rect] = [objects[i], drag.rects[i]];
    return object && rect
      ? object.ops.map((op) => movedBy(op, rect[0] - object.rect[0], rect[1] - object.rect[1]))
      : [];
  };
  return {
    take(_, pointer) {
      const before = drag.rects.join();
      drag = stepDrag(drag, pointer, arrangement);
      return drag.rects.join() === before ? undefined : 'set';
    },
    sample: () => dragSample(drag),
    ops: () => drag.stack.flatMap(opsOf),
  };
}
