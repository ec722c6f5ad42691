// Writes a seeded Stroop-like study, one CSV file a participant, with two factors and ex-Gaussian reaction times.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { randomExponential, randomInt, randomLcg, randomNormal } from 'd3-random';

const HEADER = 'participant,block,trial,stim,congruency,load,onset,rt,acc';
const CONGRUENCY = { congruent: 0, incongruent: 0.06 };
const LOAD = { low: 0, mid: 0.025, high: 0.055 };

export function writeStudy(folder, participants, trials) {
  const random = randomLcg(8);
  const [normal, tail] = [randomNormal.source(random)(), randomExponential.source(random)(1 / 0.12)];
  const oneOf = (items) => items[randomInt.source(random)(items.length)()];
  const words = Array.from({ length: 200 }, (_, i) => `item${i + 1}`);

  function trialLine(id, pace, trial) {
    const [[congruency, conflict], [load, effort]] = [CONGRUENCY, LOAD].map((costs) => oneOf(Object.entries(costs)));
    const answered = random() > 0.025;
    const rt = answered ? (pace + conflict + effort + 0.03 * normal() + tail()).toFixed(4) : '';
    const correct = answered && random() > 0.05 + conflict;
    const [block, onset] = [Math.ceil(trial / 250), (trial * 2.2).toFixed(3)];
    return [id, block, trial, oneOf(words), congruency, load, onset, rt, Number(correct)].join();
  }

  mkdirSync(folder, { recursive: true });
  for (let number = 1; number <= participants; number++) {
    const [id, pace] = [`S${String(number).padStart(5, '0')}`, 0.48 + 0.05 * normal()];
    const lines = Array.from({ length: trials }, (_, i) => trialLine(id, pace, i + 1));
    writeFileSync(join(folder, `${id}.csv`), `${HEADER}\n${lines.join('\n')}\n`);
  }
}
