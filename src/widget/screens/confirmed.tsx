import type { AddressRecord } from '../../check/record.js';
import { hasFloorOrRoom } from '../../civic/address.js';
import type { AllMessages } from '../messages/en.js';
import { addressLines } from '../parts/address-text.js';
import { AddressLines } from '../parts/address-lines.js';
import { Button } from '../parts/button.js';
import type { Delivery } from '../parts/host-form.js';
import { Icon } from '../parts/icon.js';
import { Note } from '../parts/note.js';
import { Title } from '../parts/title.js';
import type { ScreenProps } from './props.js';
import { remedyFor } from './unavailable.js';

/** What was in doubt on Confirm, as far as the record tells. */
function warningAbout({ precision, unitDoubt, address }: AddressRecord, messages: AllMessages) {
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
function requestForCheck(record: AddressRecord, isStale: boolean, messages: AllMessages) {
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

export function Confirmed({ flow, step, delivery }: ScreenProps<'confirmed'> & { delivery?: Delivery }) {
  const { record, recheckFailed, isNotCovered } = step;
  const { messages, isStale, activity, turn } = flow;
  const warning = record.status === 'validated' ? warningAbout(record, messages) : undefined;
  const request = requestForCheck(record, isStale, messages);
  const isSound = !warning && !request;
  const remedy = remedyFor(step, messages);
  const failure = isNotCovered ? messages.notCovered : messages.unavailable;
  return (
    <>
      <div className={`ea-outcome ea-${isSound ? 'good' : 'warning'}`}>
        <Icon name={isSound ? 'tick' : 'warning'} />
        <Title>{request?.title ?? warning?.title ?? messages.confirmed}</Title>
      </div>
      {step.isKept && <Note tone="info">{messages.notChanged}</Note>}
      {delivery === 'unsent' && <Note tone="warning">{messages.notSavedYet}</Note>}
      {delivery === 'sent' && <Note tone="warning">{messages.sentWithForm}</Note>}
      <div className="ea-card">
        <AddressLines lines={addressLines(record.address, messages)} />
      </div>
      {warning && <Note tone="warning">{warning.text}</Note>}
      {request && <Note tone="warning">{request.text}</Note>}
      {recheckFailed && (
        <Note key={turn} tone="error" takesFocus>
          {remedy ? `${remedy.title}. ${remedy.body}` : failure}
        </Note>
      )}
      <div className="ea-actions">
        {request && (
          <Button isBusy={Boolean(activity)} onPress={flow.check}>
            {request.button}
          </Button>
        )}
        <Button kind="secondary" onPress={flow.edit}>
          {messages.change}
        </Button>
      </div>
    </>
  );
}
