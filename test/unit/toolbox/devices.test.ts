import { describe, expect, it, vi } from 'vitest';
import { click, errorOf, experiment, press } from './experiment';

const noted = (source: string, inputs: string[] = []) => experiment(source, { inputs }).noted;
const about = (time: number) => expect.closeTo(time, 2);

describe('the keyboard', () => {
  it('has names and USB codes that convert both ways', () => {
    expect(
      noted(`flags = zeros(1, 256); flags([4 44]) = 1; names = KbName('KeyNames');
        note(KbName('a'), KbName({'Return', 'ESCAPE'}), KbName(30), KbName(flags), KbName(zeros(1, 256)), names{44}, getKeys('1'), getKeys({'a', 'Space'}))`),
    ).toEqual([4, [40, 41], '1!', ['a', 'space'], [], 'space', 30, [4, 44]]);
  });

  it('can be polled in a busy loop', () => {
    expect(
      noted('down = 0; while ~down, [down, secs, code] = KbCheck(-1); end, note(secs, KbName(code))', press('f', 0.2)),
    ).toEqual([about(0.2), 'f']);
  });

  it('is waited for by name or code, with a time limit', () => {
    const source = `WaitSecs(1); [a, b, c] = waitForKeyboard({'f', 'j'}); note(a, b, c);
      note(waitForKeyboard(getKeys('space'), findInputDevice([], 'keyboard'))); [~, b, c] = waitForKeyboard('f', -1, 0.5); note(b, c)`;
    expect(noted(source, [...press('f', 0.5), ...press('x', 1.2), ...press('j', 1.5), ...press('space', 3)])).toEqual([
      1.5,
      0.5,
      false,
      3,
      0.5,
      true,
    ]);
  });

  it('is waited for without a limit for NaN, not at all for a time gone by, and as a trigger', () => {
    const source = `note(waitForKeyboard('f', [], NaN), waitForKeyboard('f', [], -1), KbTriggerWait(KbName('5%')))`;
    expect(noted(source, [...press('f', 30), ...press('f', 31), ...press('5', 32)])).toEqual([30, about(30), 32]);
  });

  it('is found by whatever name, number or kinds a script looks for', () => {
    const run = experiment(`[keyboard, names] = GetKeyboardIndices; [~, found] = findInputDevice([], 'mouse');
      note(names, found.type, found.id == GetMouseIndices, findInputDevice(-1) == keyboard);
      note(findInputDevice({'Xkeys', 7}, {'keypad', 'gamepad'}, true) == keyboard)`);
    expect(run.noted).toEqual([['Keyboard'], ['mouse'], true, true, true]);
    expect(run.warnings).toMatch(/^Warning: findInputDevice: Xkeys or 7 cannot be singled out.*\n$/);
  });

  it('tells a key that is down from a new press and a release', () => {
    const source = `WaitSecs(1); note(KbWait, KbReleaseWait); [secs, code] = KbStrokeWait; note(secs, KbName(code), GetSecs)
      RestrictKeysForKbCheck(KbName('z')); note(KbPressWait, KbWait([], 2, 9))`;
    const inputs = [...press('a', 0.5, 1), ...press('b', 2, 0.3), ...press('c', 3), ...press('z', 4)];
    expect(noted(source, inputs)).toEqual([about(1), 1.5, 2, 'b', about(2.3), 4, about(9)]);
  });

  it('has a queue that notes the listed keys between start and stop, until it is checked or flushed', () => {
    const source = `list = zeros(1, 256); list(4) = 1; KbQueueCreate([], list); WaitSecs(1); KbQueueStart; WaitSecs(2);
      [pressed, first, firstUp, last] = KbQueueCheck; note(pressed, find(first), first(4), firstUp(4), last(4), KbQueueCheck);
      WaitSecs(1); KbQueueFlush; KbQueueStop; WaitSecs(1); note(KbQueueCheck); KbQueueRelease;`;
    const inputs = [...[0.5, 1.5, 2.5, 3.5, 4.5].flatMap((time) => press('a', time)), ...press('b', 2)];
    expect(noted(source, inputs)).toEqual([true, 4, 1.5, 1.55, 2.5, false, false]);
    expect(errorOf('KbQueueCheck')).toContain('call KbQueueCreate first');
  });
});

it('the mouse is polled, and its clicks are counted', () => {
  const source =
    "[n, x, y, button] = GetClicks; note(n, x, y, button); WaitSecs('UntilTime', 3.15); [x, y, buttons] = GetMouse; note(x, y, buttons)";
  expect(noted(source, [...click(5, 6, 1), ...click(7, 8, 1.4), ...click(20, 30, 3)])).toEqual([
    2,
    5,
    6,
    1,
    20,
    30,
    [1, 0, 0],
  ]);
});

it('waits add up on the clock', () => {
  expect(noted("note(WaitSecs(1)); pause(0.5); WaitSecs(-1); note(GetSecs, WaitSecs('UntilTime', 4))")).toEqual([
    1,
    about(1.5),
    4,
  ]);
});

describe('sound', () => {
  it('is loaded a channel a row, started at a time and waited for', () => {
    const loadSound = vi.fn(() => 1);
    const run = experiment(
      `h = PsychPortAudio('Open', [], 1, 1, 4, 2); beep = MakeBeep(1, 1, 4); PsychPortAudio('FillBuffer', h, [beep; 0 * beep + 0.5]);
       note(round(beep), PsychPortAudio('Start', h, 2, 3, 1)); status = PsychPortAudio('GetStatus', h);
       PsychPortAudio('Stop', h, 1); note(status.Active, GetSecs); PsychPortAudio('Close', h);`,
      { watch: (stage) => vi.spyOn(stage, 'loadSound').mockImplementation(loadSound) },
    );
    expect(run.noted).toEqual([[0, 1, 0, -1], 3, 1, about(5)]);
    expect(loadSound).toHaveBeenCalledWith({
      sampleRate: 4,
      channels: [expect.anything(), Float32Array.of(0.5, 0.5, 0.5, 0.5)],
    });
  });

  it('Beeper plays at its volume', () => {
    const play = vi.fn(() => 0);
    experiment("Beeper('high', 0.7, 0.01)", { watch: (stage) => vi.spyOn(stage, 'play').mockImplementation(play) });
    expect(play).toHaveBeenCalledWith(expect.any(Number), { volume: 0.7 });
  });

  it('cannot be recorded', () => {
    expect(errorOf("PsychPortAudio('Open', [], 2)")).toContain('recording is not supported');
  });
});

describe('Shuffle', () => {
  it('reorders vectors, cells and columns, and says where each came from', () => {
    expect(
      noted(`x = 11:40; [y, i] = Shuffle(x); c = {'a'; 'b'; 'c'; 'd'}; [s, j] = Shuffle(c); m = [1:30; 31:60]'; whole = Shuffle(m, 2); apart = Shuffle(m);
        note(isequal(y, x(i)), isequal(y, x), isequal(sort(y), x), isequal(s, c(j)), isequal(sortrows(whole), m), isequal(sort(apart), m), isequal(sortrows(apart), m))`),
    ).toEqual([true, false, true, true, true, true, false]);
  });

  it("follows the run's seed", () => {
    const order = (seed: number) => experiment('note(Shuffle(1:20))', { seed }).noted;
    expect(order(1)).toEqual(order(1));
    expect(order(1)).not.toEqual(order(2));
  });
});
