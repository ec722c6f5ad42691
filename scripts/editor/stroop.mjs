// Does the Stroop example as a participant would: by looking at the ink on the canvas.

const COLOURS = ['red', 'green', 'blue'];

/** Runs in the page. On every frame it looks across the middle of the canvas, and notes each word after a cross. */
function watch() {
  const seen = { white: false, inks: [] };
  const look = () => {
    requestAnimationFrame(look);
    const canvas = document.querySelector('canvas');
    if (!canvas) return;
    const { data } = canvas.getContext('2d').getImageData(0, canvas.height * 0.48, canvas.width, canvas.height * 0.04);
    for (let i = 0; i < data.length; i += 4) {
      const [lowest, highest] = [Math.min, Math.max].map((most) => most(data[i], data[i + 1], data[i + 2]));
      if (highest < 100) continue;
      if (highest - lowest > 100 && seen.white) seen.inks.push(data.indexOf(highest, i) - i);
      if (highest - lowest > 100 || highest === lowest) return void (seen.white = highest === lowest);
    }
  };
  look();
  return seen;
}

export async function watchStroop(stage, { keyboard }) {
  const seen = await stage.evaluateHandle(watch);
  const nextInk = async () => {
    await stage.waitForFunction(({ inks }) => inks.length > 0, seen);
    return seen.evaluate(({ inks }) => inks[0]);
  };
  const forgetWords = () => seen.evaluate((all) => void Object.assign(all, { white: false, inks: [] }));
  return {
    nextInk,
    forgetWords,
    async begin() {
      await stage.waitForFunction(({ white }) => white, seen);
      await keyboard.press('Space');
    },
    /** Names the ink, wrongly on the trials listed, and returns the colours that it named. */
    async nameInks(trials, wrongOn = []) {
      const named = [];
      for (let trial = 1; trial <= trials; trial++) {
        named.push(COLOURS[((await nextInk()) + Number(wrongOn.includes(trial))) % 3]);
        await forgetWords();
        await keyboard.press(named.at(-1)[0]);
      }
      return named;
    },
  };
}
