import { hasFloorOrRoom } from '../../civic/address.js';
import { addressLines } from '../parts/address-text.js';
import { AddressLines } from '../parts/address-lines.js';
import { Button } from '../parts/button.js';
import type { Delivery } from '../parts/host-form.js';
import { Icon } from '../parts/icon.js';
import { Note } from '../parts/note.js';
import { Title } from '../parts/title.js';
import type { ScreenProps } from './props.js';
import { remedyFor } from './unavailable.js';

export function Confirmed({ flow, step, delivery }: ScreenProps<'confirmed'> & { delivery?: Delivery }) {
  const { record, recheckFailed, isNotCovered } = step;
  const { messages, isStale, activity, turn } = flow;
  const isValidated = record.status === 'validated';
  // A building may have a record of its own, beside those of its units.
  const isOnRecord = isValidated && record.precision === 'address' && record.unitDoubt !== 'unconfirmed';
  const needsCheck = !isValidated || isStale || record.isImported;
  const isSound = isOnRecord && !needsCheck;
  const validatedTitle = isOnRecord ? messages.confirmed : messages.confirmedDoubted;
  const title = isValidated ? validatedTitle : messages.confirmedUnverified;
  const reason = isValidated ? messages.stale : messages.unverifiedWarning;
  const lacksDoor = record.unitDoubt === 'missing' && !hasFloorOrRoom(record.address);
  const unitDoubts = { missing: messages.unitMissing, unconfirmed: messages.unitUnconfirmed };
  const doubt = (record.unitDoubt && unitDoubts[record.unitDoubt]) ?? messages.numberUnconfirmed;
  const remedy = remedyFor(step, messages);
  const failure = isNotCovered ? messages.notCovered : messages.unavailable;
  return (
    <>
      <div className={`ea-outcome ea-${isSound ? 'good' : 'warning'}`}>
        <Icon name={isSound ? 'tick' : 'warning'} />
        <Title>{record.isImported ? messages.importedTitle : title}</Title>
      </div>
      {delivery === 'unsent' && <Note tone="warning">{messages.notSavedYet}</Note>}
      {delivery === 'sent' && <Note tone="warning">{messages.sentWithForm}</Note>}
      <div className="ea-card">
        <AddressLines lines={addressLines(record.address, messages)} />
      </div>
      {isValidated && !isOnRecord && <Note tone="warning">{doubt}</Note>}
      {isOnRecord && lacksDoor && <Note tone="info">{messages.keptWithoutUnit}</Note>}
      {needsCheck && <Note tone="warning">{record.isImported ? messages.importedBody : reason}</Note>}
      {recheckFailed && (
        <Note key={turn} tone="error" takesFocus>
          {remedy ? `${remedy.title}. ${remedy.body}` : failure}
        </Note>
      )}
      <div className="ea-actions">
        {needsCheck && (
          <Button isBusy={Boolean(activity)} onPress={flow.check}>
            {record.isImported ? messages.check : messages.checkAgain}
          </Button>
        )}
        <Button kind="secondary" onPress={flow.edit}>
          {messages.change}
        </Button>
      </div>
    </>
  );
}
