// The toolbox's functions for finding, scoring and aligning data.
import type { Context } from '../context';
import { implement, type Implementation } from '../implement';
import * as declared from './declarations';
import { easyScore } from './easy-score';
import { getDatastruct } from './get-datastruct';
import { itemAlign } from './item-align';

export function scoringFunctions(context: Context): Implementation[] {
  return [
    implement(declared.getDatastruct, (args, call) => getDatastruct(context, args.source, args, call).datastruct),
    implement(declared.easyScore, (args, call) => easyScore(context, args, call)),
    implement(declared.itemAlign, itemAlign),
  ];
}
