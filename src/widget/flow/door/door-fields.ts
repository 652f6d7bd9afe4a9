// Converts a door to one text for each field. `useVisit` needs this before the checking code has been downloaded.
import { UNIT_ELEMENTS, type CivicAddress, type CivicElement } from '../../../civic/address.js';
import { MAX_FIELD_LENGTH, type DoorField, type DoorFields } from '../../../entry/typed.js';

export const ELEMENTS_OF_FIELD: Record<DoorField, CivicElement[]> = {
  unit: UNIT_ELEMENTS,
  floor: ['FLR'],
  room: ['ROOM'],
  block: ['BLD'],
  note: ['LOC'],
};

export const DOOR_FIELDS = Object.keys(ELEMENTS_OF_FIELD) as DoorField[];

const MAX_LABEL_LENGTH = 50;

export const mostCharactersIn = (field: DoorField): number => (field === 'note' ? MAX_FIELD_LENGTH : MAX_LABEL_LENGTH);

export const tooLongAmong = (fields: Partial<DoorFields>): DoorField[] =>
  DOOR_FIELDS.filter((field) => (fields[field]?.length ?? 0) > mostCharactersIn(field));

export function fieldsOfDoor({ UNIT_PRETYPE, UNIT_VALUE, UNIT, FLR, ROOM, BLD, LOC }: CivicAddress): DoorFields {
  const unit = [UNIT_PRETYPE, UNIT_VALUE ?? UNIT].filter(Boolean).join(' ');
  return { unit, floor: FLR ?? '', room: ROOM ?? '', block: BLD ?? '', note: LOC ?? '' };
}
