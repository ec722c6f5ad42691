import type { Services } from '../services';

export function registerGroup(services: Services): void {
  void services;
}
