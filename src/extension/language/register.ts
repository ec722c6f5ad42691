import type { Services } from '../services';

export function registerLanguage(services: Services): void {
  void services;
}
