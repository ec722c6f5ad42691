// Every function that we add to numbl's library.
import type { Library } from './function';
import { random } from './random';
import { shape, shapeMethods } from './shape';
import { tableMethods } from './table-methods';
import { tables } from './tables';
import { time } from './time';
import { workspace } from './workspace';

export const functions: Library = { ...random, ...shape, ...tables, ...time, ...workspace };

/** By class: functions that are ours only when an argument is of that class. */
export const methods: ReadonlyMap<string, Library> = new Map([['table', { ...shapeMethods, ...tableMethods }]]);
