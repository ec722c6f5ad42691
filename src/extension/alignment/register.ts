import type { Services } from '../services';

export function registerAlignment(services: Services): void {
  void services;
}
