// What the official record does not bear out, in the person's words.
import { doubtOf, type Doubt } from '../../check/verdict/doubt.js';
import type { Valid } from '../../check/outcome.js';
import { namingElements } from '../../civic/door.js';
import { pick } from '../../civic/subsets.js';
import { tidyCase, tidyValue } from '../../civic/tidy-case.js';
import { doorText } from '../flow/door/door.js';
import type { ConfirmStep } from '../flow/state/step.js';
import type { AllMessages } from '../messages/en.js';

export interface DoubtText {
  title: string;
  warning: string;
}

export function doubtText({ kind, elements, recorded }: Doubt, outcome: Valid, messages: AllMessages): DoubtText {
  const { address, precision } = outcome;
  const hasNumber = precision === 'address';
  const doubted = doorText(pick(address, elements), messages);
  switch (kind) {
    case 'no-unit':
      return hasNumber
        ? { title: messages.confirmTitle, warning: messages.keptWithoutUnit }
        : { title: messages.noUnitTitle, warning: messages.numberNeedsUnit };
    case 'unknown-door':
      return {
        title: elements.includes('UNIT') ? messages.doubtedUnitTitle : messages.doubtedDoorTitle(doubted),
        warning: hasNumber ? messages.unitNotOnRecord(doubted) : messages.numberAndUnitUnconfirmed(doubted),
      };
    case 'contradiction': {
      const unit = doorText(pick(address, namingElements(address)), messages);
      const [listed, given] = [recorded?.FLR, address.FLR].map((floor = '') => tidyValue('FLR', floor));
      const warning =
        elements.join() === 'FLR'
          ? messages.otherFloor(unit, listed ?? '', given ?? '')
          : messages.otherPlaceInBuilding(unit, doorText(pick(recorded ?? {}, elements), messages), doubted);
      return { title: messages.doubtedDoorTitle(doubted), warning };
    }
    case 'number': {
      const { PRD, POD } = tidyCase(address);
      const direction = PRD ?? POD;
      const advice = direction ? ` ${messages.checkDirection(direction)}` : '';
      return { title: messages.doubtedTitle, warning: messages.checkedStreet + advice };
    }
    case 'street':
      return { title: messages.doubtedStreetTitle, warning: messages.checkedArea };
  }
}

/** All that the Confirm screen warns of. */
export function warningsOn({ outcome, isUnderReview }: ConfirmStep, messages: AllMessages): (string | undefined)[] {
  if (!outcome) return [messages.unverifiedWarning];
  const doubt = doubtOf(outcome);
  return [isUnderReview ? messages.underReview : undefined, doubt && doubtText(doubt, outcome, messages).warning];
}
