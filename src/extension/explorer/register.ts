import type { Services } from '../services';

export function registerExplorer(services: Services): void {
  void services;
}
