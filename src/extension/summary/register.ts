import type { Services } from '../services';

export function registerSummary(services: Services): void {
  void services;
}
