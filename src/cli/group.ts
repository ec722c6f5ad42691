// `trialdesk group`.
import type { Command } from 'commander';

export function addGroup(program: Command): void {
  void program;
}
