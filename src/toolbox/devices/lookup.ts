// Finds input devices. A page has only two: all keyboards and button boxes as one, and the mouse.
import { cell, type Table } from '../../model/value';
import { listOf } from '../../model/words';
import { GetKeyboardIndices, GetMouseIndices } from '../catalogue/input';
import { findInputDevice, getInputDevice } from '../catalogue/sessions';
import { implement, type Implementation } from '../implement';

interface Device {
  readonly id: number;
  readonly name: string;
}

const KEYBOARD: Device = { id: 1, name: 'Keyboard' };
export const MOUSE: Device = { id: 2, name: 'Mouse' };

export function deviceOfType(type: string | undefined): Device {
  return type === 'mouse' || type === 'cursor' ? MOUSE : KEYBOARD;
}

function tableOf({ id, name }: Device): Table {
  const columns = { id, name: cell([name]), type: cell([name.toLowerCase()]) };
  return { kind: 'table', height: 1, columns: new Map(Object.entries(columns)), rowNames: [] };
}

export function deviceFunctions(): Implementation[] {
  return [
    implement(GetKeyboardIndices, () => [KEYBOARD.id, cell([KEYBOARD.name]), cell([tableOf(KEYBOARD)])]),
    implement(GetMouseIndices, () => [MOUSE.id, cell([MOUSE.name]), cell([tableOf(MOUSE)])]),
    implement(getInputDevice, ({ type }) => [deviceOfType(type).id, deviceOfType(type).name]),
    implement(findInputDevice, ({ name: wanted = [], type: [type] }, _, warn) => {
      const device = deviceOfType(type);
      const kind = device.name.toLowerCase();
      const isMatch = (each: string): boolean =>
        ['-1', `${device.id}`].includes(each) || kind.includes(each.toLowerCase());
      if (wanted.length > 0 && !wanted.some(isMatch)) {
        warn(`${listOf(wanted, 'or')} cannot be singled out, as every ${kind} is heard as one`);
      }
      return [device.id, tableOf(device)];
    }),
  ];
}
