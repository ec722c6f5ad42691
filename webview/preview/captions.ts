// Screens and trials in words.
import type { PreviewedTrial, Screen } from '../../src/protocol/preview';
import { duration, milliseconds, plain } from '../ui/format';

function lengthOf(seconds: number): string {
  if (seconds < 0.9995) return milliseconds(seconds);
  return seconds < 1000 ? `${plain(Number(seconds.toFixed(2)))} s` : duration(seconds);
}

/** Short enough to go under a thumbnail. */
export function briefTiming({ duration, pace, polled }: Screen): string {
  if (pace) return pace.limit < Infinity ? `Up to ${lengthOf(pace.limit)}` : `Until ${pace.until}`;
  return polled ? `About ${lengthOf(duration)}` : lengthOf(duration);
}

export function fullTiming(screen: Screen): string {
  const { pace, frames, polled, hasSound } = screen;
  const remarks = [
    pace && pace.limit < Infinity && `until ${pace.until}`,
    frames && `in ${plain(frames)} frames`,
    polled && !pace && 'while the script checks for input',
    hasSound && 'with sound',
  ];
  return [briefTiming(screen), ...remarks].filter(Boolean).join(', ');
}

export function correctText({ correct }: PreviewedTrial): string {
  return correct.map((answer) => answer ?? 'no response').join(' or ') || 'any response';
}

/** What a screen reader says for a thumbnail. */
export function spoken(screen: Screen, index: number): string {
  const { trial } = screen;
  const parts = trial ? [`Trial ${trial.number}`, trial.stim, trial.condition] : [`Screen ${index + 1}`];
  return [...parts, briefTiming(screen), trial && `correct: ${correctText(trial)}`].filter(Boolean).join(', ');
}
