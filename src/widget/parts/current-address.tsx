import type { EmergencyAddressFlow } from '../flow/flow.js';
import { AddressLines } from './address-lines.js';
import { addressLines } from './address-text.js';
import { Button } from './button.js';
import { Note } from './note.js';

/** Stands above the form after Change, as the way back. */
export function CurrentAddress({ flow, id }: { flow: EmergencyAddressFlow; id: string }) {
  const { withdrawnRecord, messages } = flow;
  if (!withdrawnRecord) return null;
  return (
    <>
      <div className="ea-card ea-aside">
        <div className="ea-intro">{messages.stillStands}</div>
        <AddressLines id={`${id}-current`} lines={addressLines(withdrawnRecord.address, messages)} />
        <div className="ea-inline">
          <Button
            kind="chip"
            describedBy={`${id}-current`}
            isBusy={flow.activity === 'saving'}
            onPress={flow.keepCurrent}
          >
            {messages.keepCurrent}
          </Button>
        </div>
      </div>
      {flow.hasKeepFailed && (
        <Note key={flow.turn} tone="error" takesFocus>
          {messages.saveFailed}
        </Note>
      )}
    </>
  );
}
