// Every function that we add to numbl's library.
import type { Library } from './function';
import { random } from './random';
import { time } from './time';

export const functions: Library = { ...random, ...time };

/** By class: functions that are ours only when an argument is of that class. */
export const methods: ReadonlyMap<string, Library> = new Map();
