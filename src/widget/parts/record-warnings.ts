// What a person should know about a stored record, in their words.
import type { AddressRecord } from '../../check/record/record.js';
import { hasFloorOrRoom } from '../../civic/address.js';
import type { AllMessages } from '../messages/en.js';

/** What was in doubt on Confirm, as far as the record tells. */
export function warningAbout({ status, precision, unitDoubt, address }: AddressRecord, messages: AllMessages) {
  if (status !== 'validated') return undefined;
  const lacksDoor = unitDoubt === 'missing' && !hasFloorOrRoom(address);
  const cases: [isSo: unknown, title: string, text: string][] = [
    // A building may have a record of its own, beside those of its units.
    [lacksDoor && precision === 'address', messages.confirmedWithoutUnit, messages.keptWithoutUnit],
    [lacksDoor, messages.confirmedDoubted, messages.unitMissing],
    [unitDoubt, messages.confirmedDoubted, messages.unitUnconfirmed],
    [precision !== 'address', messages.confirmedDoubted, messages.numberUnconfirmed],
  ];
  const found = cases.find(([isSo]) => isSo);
  return found && { title: found[1], text: found[2] };
}

/** Why the person should check this record, if they should. */
export function requestForCheck(record: AddressRecord, isStale: boolean, messages: AllMessages) {
  const { needsReview, isImported, status } = record;
  const cases: [isSo: unknown, title: string | undefined, text: string, button: string][] = [
    [needsReview?.reason === 'not-found', messages.recordChanged, messages.recordGoneBody, messages.check],
    [needsReview, messages.recordChanged, messages.recordChangedBody, messages.check],
    [isImported, messages.importedTitle, messages.importedBody, messages.check],
    [status !== 'validated', messages.confirmedUnverified, messages.unverifiedWarning, messages.checkAgain],
    [isStale, undefined, messages.stale, messages.checkAgain],
  ];
  const found = cases.find(([isSo]) => isSo);
  return found && { title: found[1], text: found[2], button: found[3] };
}

/** All that the Confirmed screen warns of. */
export const warningsAbout = (record: AddressRecord, isStale: boolean, messages: AllMessages): (string | undefined)[] =>
  [warningAbout(record, messages), requestForCheck(record, isStale, messages)].map((each) => each?.text);
