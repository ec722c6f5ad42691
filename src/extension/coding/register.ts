import type { Services } from '../services';

export function registerCoding(services: Services): void {
  void services;
}
