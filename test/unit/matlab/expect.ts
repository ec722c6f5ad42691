// Checks MATLAB expressions against values written as MATLAB literals.
import { expect } from 'vitest';
import { run } from './script';

/** Sizes, classes and contents must all agree. Numbers are compared to ten digits. */
export function expectMatlab(setUp: string, expression: string, literal: string, files = {}) {
  const rounded = (_, item) => {
    if (item instanceof Map) return [...item];
    if (item instanceof Float64Array) return [...item];
    return typeof item === 'number' ? item.toPrecision(10) : item;
  };
  const given = [];
  const functions = { compare: (args) => void given.push(...args.map((arg) => JSON.stringify(arg, rounded))) };
  run(`${setUp}\ncompare({${expression}}, {${literal}});`, { functions }, files);
  expect(given[0]).toBe(given[1]);
}
