import { addressLines } from '../describe.js';
import { AddressLines } from '../parts/address-lines.js';
import { Button } from '../parts/button.js';
import { Icon } from '../parts/icon.js';
import { Note } from '../parts/note.js';
import { Title } from '../parts/title.js';
import type { ScreenProps } from './props.js';

export function Confirmed({ flow, step: { record, recheckFailed } }: ScreenProps<'confirmed'>) {
  const { messages, isStale, activity, turn } = flow;
  const isValidated = record.status === 'validated';
  const isSound = isValidated && !isStale;
  return (
    <>
      <div className={`ea-outcome ea-${isSound ? 'good' : 'warning'}`}>
        <Icon name={isSound ? 'tick' : 'warning'} />
        <Title>{isValidated ? messages.confirmed : messages.confirmedUnverified}</Title>
      </div>
      <div className="ea-card">
        <AddressLines lines={addressLines(record.address, messages)} />
      </div>
      {isValidated && record.precision !== 'address' && <Note tone="info">{messages.numberUnconfirmed}</Note>}
      {!isSound && <Note tone="warning">{isValidated ? messages.stale : messages.unverifiedWarning}</Note>}
      {recheckFailed && (
        <Note key={turn} tone="error" takesFocus>
          {messages.unavailable}
        </Note>
      )}
      <div className="ea-actions">
        {!isSound && (
          <Button isBusy={Boolean(activity)} onPress={flow.check}>
            {messages.checkAgain}
          </Button>
        )}
        <Button kind="secondary" onPress={flow.edit}>
          {messages.change}
        </Button>
      </div>
    </>
  );
}
