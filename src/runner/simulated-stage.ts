// A stage on the virtual clock, with scripted inputs or a simulated participant.
import type { Stage } from '../toolbox/stage';
import { LinkedStage } from './linked-stage';
import { Recorder } from './recorder';
import { VirtualScene, type Actor, type Audience } from './virtual-scene';

export function simulatedStage(actor: Actor, past?: readonly unknown[], audience?: Audience): Stage {
  return new LinkedStage(new Recorder(new VirtualScene(actor, audience), past));
}
