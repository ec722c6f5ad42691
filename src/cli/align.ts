// `trialdesk align`.
import type { Command } from 'commander';

export function addAlign(program: Command): void {
  void program;
}
