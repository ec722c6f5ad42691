import type { Services } from '../services';

export function registerPreview(services: Services): void {
  void services;
}
