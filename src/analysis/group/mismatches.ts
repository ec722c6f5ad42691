// Reconciles the names that an experiment's files give their columns, and warns of the differences that remain.
import { warning, type Note } from '../../model/session';
import { listOf } from '../../model/words';
import { groupBy } from '../group-by';
import { Spellings } from '../spellings';
import type { GroupFactor, Participant } from './conditions';
import type { Tally } from './tally';

export function withCommonNames(tallies: readonly Tally[]): Tally[] {
  const [factorNames, variableNames] = [new Spellings(), new Spellings()];
  return tallies.map((tally) => {
    const factors = factorNames.of(tally.factors.map(({ name }) => name));
    const variables = variableNames.of(tally.totals.map(({ variable }) => variable));
    const isUsual =
      tally.factors.every(({ name }, i) => name === factors[i]) &&
      tally.totals.every(({ variable }, i) => variable === variables[i]);
    if (isUsual) return tally;
    return {
      ...tally,
      factors: tally.factors.map((factor, i) => ({ ...factor, name: factors[i] ?? factor.name })),
      totals: tally.totals.map((totals, i) => ({ ...totals, variable: variables[i] ?? totals.variable })),
    };
  });
}

export function mismatchNotes(participants: readonly Participant[], factors: readonly GroupFactor[]): Note[] {
  return factors.flatMap(({ name, levels }) => {
    const lacks = ({ factors: own }: Tally): boolean => own.every((factor) => factor.name !== name);
    const without = participants.filter(({ tallies }) => tallies.some(lacks)).map(({ id }) => id);
    const alike = [...groupBy(levels, (level) => level.toLowerCase()).values()].filter(({ length }) => length > 1);
    const texts = [
      ...(without.length > 0 ? [`Files of ${listOf(without)} have no factor ${name}, and are not in its means.`] : []),
      ...alike.map((group) => `In ${name}, ${listOf(group)} differ only in letter case, and are kept apart.`),
    ];
    return texts.map((text) => warning(text));
  });
}
