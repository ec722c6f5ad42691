import type { Services } from '../services';

export function registerStarters(services: Services): void {
  void services;
}
