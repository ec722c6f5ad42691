import type { Services } from '../services';

export function registerPilot(services: Services): void {
  void services;
}
