// Draws the pictures that the examples show. Run it again only to change them.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { PNG } from 'pngjs';

const SIZE = 320;
const PAPER = [246, 243, 236];
const INKS = { red: [205, 62, 62], blue: [48, 104, 196], green: [44, 148, 92], amber: [230, 156, 30] };

// A shape gives a point's distance outside it, where the picture runs from -1 to 1.
const disc = (cx, cy, radius) => (x, y) => Math.hypot(x - cx, y - cy) - radius;
const box = (width, height) => (x, y) => Math.max(Math.abs(x) - width, Math.abs(y) - height);
const union = (shapes) => (x, y) => Math.min(...shapes.map((shape) => shape(x, y)));

const SHAPES = {
  ring: (x, y) => Math.abs(disc(0, 0, 0.52)(x, y)) - 0.16,
  cross: union([box(0.68, 0.2), box(0.2, 0.68)]),
  moon: (x, y) => Math.max(disc(0, 0, 0.68)(x, y), -disc(0.35, -0.15, 0.58)(x, y)),
  flower: (x, y) => Math.hypot(x, y) - 0.52 - 0.2 * Math.cos(5 * Math.atan2(x, -y)),
};

/** The dots of a die's face. */
function dots(count) {
  const pairs = [
    [0.5, 0.5],
    [0.5, -0.5],
    [0.5, 0],
  ].slice(0, Math.floor(count / 2));
  const centres = [
    ...pairs.flatMap(([x, y]) => [
      [x, y],
      [-x, -y],
    ]),
    ...(count % 2 ? [[0, 0]] : []),
  ];
  return union(centres.map(([x, y]) => disc(x, y, 0.18)));
}

function save(path, shape, ink) {
  const png = new PNG({ width: SIZE, height: SIZE });
  const coordinate = (pixel) => (2 * pixel + 1) / SIZE - 1;
  for (let i = 0; i < SIZE * SIZE; i++) {
    const distance = shape(coordinate(i % SIZE), coordinate(Math.floor(i / SIZE)));
    const cover = Math.min(1, Math.max(0, 0.5 - (distance * SIZE) / 2));
    png.data.set([...PAPER.map((paper, channel) => paper + cover * (ink[channel] - paper)), 255], 4 * i);
  }
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, PNG.sync.write(png, { colorType: 2 }));
}

for (const [colour, ink] of Object.entries(INKS)) {
  for (const [name, shape] of Object.entries(SHAPES))
    save(`examples/recognition/pictures/${colour}-${name}.png`, shape, ink);
}
for (let count = 1; count <= 6; count++)
  save(`examples/picture-arrangement/pictures/dots${count}.png`, dots(count), INKS.blue);
