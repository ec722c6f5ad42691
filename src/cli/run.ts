// `trialdesk run`.
import type { Command } from 'commander';

export function addRun(program: Command): void {
  void program;
}
