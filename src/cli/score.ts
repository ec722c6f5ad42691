// `trialdesk score`.
import type { Command } from 'commander';

export function addScore(program: Command): void {
  void program;
}
