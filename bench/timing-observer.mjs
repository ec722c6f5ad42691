// Runs in the page under test, and knows nothing of what draws there. It notes the frames that show a white patch in
// the middle, and the timestamp of each response key.

export function observe() {
  const flashes = [];
  let [frame, flash, announce] = [];

  function isShowing() {
    const canvas = document.querySelector('canvas');
    if (!canvas) return document.querySelector('.patch')?.checkVisibility({ visibilityProperty: true }) ?? false;
    return canvas.getContext('2d').getImageData(canvas.width / 2, canvas.height / 2, 1, 1).data[0] === 255;
  }

  function look() {
    const showing = isShowing();
    if (showing && !flash) flashes.push((flash = { onset: frame }));
    if (showing || !flash) return;
    flash.offset = frame;
    flash = undefined;
    announce?.();
  }

  // A resize observer is called after every frame callback and before painting, so it sees just what the frame shows.
  const probe = document.createElement('div');
  Object.assign(probe.style, { position: 'fixed', top: 0, height: '1px', visibility: 'hidden' });
  new ResizeObserver(look).observe(probe);
  requestAnimationFrame(function tick(timestamp) {
    requestAnimationFrame(tick);
    frame = timestamp;
    if (!probe.isConnected) document.documentElement?.append(probe);
    probe.style.width = probe.style.width === '1px' ? '2px' : '1px';
  });
  addEventListener('keydown', ({ key, timeStamp }) => key === 'f' && (flashes.at(-1).key = timeStamp), true);

  window.observer = {
    flashes,
    flashEnded: (index) => flashes[index]?.offset ?? new Promise((resolve) => (announce = resolve)),
  };
}
