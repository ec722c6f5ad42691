// Repeated-measures analysis of variance, with Greenhouse and Geisser's correction.
import betainc from '@stdlib/math-base-special-betainc';
import { mean, sum } from 'simple-statistics';
import { combinations } from '../cells';
import type { GroupFactor } from './conditions';

export interface Effect {
  /** An interaction joins names with `*`. */
  readonly effect: string;
  readonly df1: number;
  readonly df2: number;
  /** NaN, like the rest, when the values do not vary. */
  readonly F: number;
  readonly p: number;
  readonly epsilon: number;
  readonly pGG: number;
  readonly eta2Partial: number;
}

/** A row a participant and a column a cell, with the last factor changing fastest. */
export type CellMeans = readonly (readonly number[])[];

/** Variation this small, next to the values themselves, is rounding error. */
export const NEGLIGIBLE = 1e-24;

/** The chance of an F this large. One minus the distribution function would round a small p to 0. */
export function upperTailOfF(F: number, df1: number, df2: number): number {
  return betainc(df2 / (df2 + df1 * F), df2 / 2, df1 / 2);
}

/** How many columns apart two cells lie that differ by one level of this factor. */
export function strideOf(factors: readonly GroupFactor[], factor: GroupFactor): number {
  return factors.slice(factors.indexOf(factor) + 1).reduce((stride, { levels }) => stride * levels.length, 1);
}

/** The part of one participant's cell means that belongs to an effect: centred on its factors, averaged over the rest. */
function project(cells: readonly number[], factors: readonly GroupFactor[], effect: GroupFactor[]): readonly number[] {
  return factors.reduce((values, factor) => {
    const stride = strideOf(factors, factor);
    return values.map((value, cell) => {
      const first = cell - (Math.floor(cell / stride) % factor.levels.length) * stride;
      const average = mean(factor.levels.map((_, level) => values[first + level * stride] ?? NaN));
      return effect.includes(factor) ? value - average : average;
    });
  }, cells);
}

function dot(a: readonly number[], b: readonly number[]): number {
  return a.reduce((total, value, i) => total + value * (b[i] ?? NaN), 0);
}

function testEffect(data: CellMeans, factors: readonly GroupFactor[], effect: GroupFactor[]): Effect {
  const projected = data.map((cells) => project(cells, factors, effect));
  const columns = (projected[0] ?? []).map((_, cell) => projected.map((cells) => cells[cell] ?? NaN));
  const means = columns.map((column) => mean(column));
  const residuals = columns.map((column, cell) => column.map((value) => value - (means[cell] ?? NaN)));
  const explained = data.length * dot(means, means);
  const squares = sum(residuals.map((column) => dot(column, column)));
  const error = squares > NEGLIGIBLE * sum(data.map((cells) => dot(cells, cells))) ? squares : NaN;

  const df1 = effect.reduce((df, { levels }) => df * (levels.length - 1), 1);
  const df2 = df1 * (data.length - 1);
  const F = explained / df1 / (error / df2);
  const products = sum(residuals.flatMap((a) => residuals.map((b) => dot(a, b) ** 2)));
  const epsilon = df1 === 1 ? 1 : Math.min(1, error ** 2 / (df1 * products));
  return {
    effect: effect.map(({ name }) => name).join('*'),
    df1,
    df2,
    F,
    p: upperTailOfF(F, df1, df2),
    epsilon,
    pGG: upperTailOfF(F, df1 * epsilon, df2 * epsilon),
    eta2Partial: explained / (explained + error),
  };
}

/** Every main effect and interaction. Needs two participants or more, each with every cell. */
export function repeatedMeasuresAnova(data: CellMeans, factors: readonly GroupFactor[]): Effect[] {
  const effects = combinations(factors, factors.length).slice(1);
  return effects.map((effect) => testEffect(data, factors, effect));
}
