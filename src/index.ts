// The Trialdesk library.
export type { Session } from './model/session';
