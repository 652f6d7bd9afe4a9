import { unitValueOf } from '../../civic/address.js';
import { AddressLines } from '../parts/address-lines.js';
import { addressLines } from '../parts/address-text.js';
import { Button } from '../parts/button.js';
import { Note } from '../parts/note.js';
import { Title } from '../parts/title.js';
import { AskCarriedUnit } from './ask-carried-unit.js';
import { AskUnit, UnitInput } from './ask-unit.js';
import { Comparison } from './comparison.js';
import { doubtOf, isSerious, lacksUnit } from './doubt.js';
import { Notice } from './notice.js';
import type { ScreenProps } from './props.js';

export function Confirm({ flow, step, id }: ScreenProps<'confirm'>) {
  const { address, outcome, error } = step;
  const { messages, isNoticeAccepted, turn } = flow;
  const doubt = outcome && doubtOf(outcome);
  if (flow.isUnitCarried) return <AskCarriedUnit flow={flow} address={address} />;
  if (outcome && lacksUnit(doubt) && !step.hasNoUnit) return <AskUnit flow={flow} id={id} outcome={outcome} />;

  const isBusy = Boolean(flow.activity);
  const lacksTick = error === 'notice' && !isNoticeAccepted;
  const isDoubted = isSerious(doubt);
  const words = {
    sound: { title: messages.confirmTitle, confirm: messages.confirm, edit: messages.edit },
    doubted: { title: messages.doubtedTitle, confirm: messages.confirmDoubted, edit: messages.editDoubted },
    unverified: { title: messages.unverifiedTitle, confirm: messages.confirmUnverified, edit: messages.edit },
  };
  const checked = isDoubted ? words.doubted : words.sound;
  const { title, confirm, edit } = outcome ? checked : words.unverified;
  const ways = [
    { label: confirm, act: flow.confirm },
    { label: edit, act: flow.edit },
  ];
  // A server answers alike for an unknown number and for a building with several units. Only a list tells them apart.
  const mayHaveUnits = doubt === 'number' && !unitValueOf(address);

  return (
    <>
      <div>
        <Title>{title}</Title>
        {outcome && <div className="ea-intro">{messages.confirmIntro}</div>}
      </div>
      {outcome ? (
        <Comparison flow={flow} outcome={outcome} />
      ) : (
        <>
          <Note tone="warning">{messages.unverifiedWarning}</Note>
          <div className="ea-card">
            <AddressLines lines={addressLines(address, messages)} />
          </div>
        </>
      )}
      {mayHaveUnits && !flow.typeAhead && (
        <div className="ea-card ea-aside">
          <span>{messages.mayHaveUnits}</span>
          <div className="ea-inline">
            <UnitInput flow={flow} id={id}>
              {(send) => (
                <Button kind="chip" isBusy={isBusy} onPress={send}>
                  {messages.addUnit}
                </Button>
              )}
            </UnitInput>
          </div>
        </div>
      )}
      {mayHaveUnits && flow.typeAhead && <Note tone="info">{messages.inviteUnit}</Note>}
      {doubt === 'number' && !mayHaveUnits && <Note tone="info">{messages.doubtedUnit}</Note>}
      <Notice flow={flow} id={id} lacksTick={lacksTick} onEnterKey={() => isDoubted || flow.confirm()} />
      {(lacksTick || error === 'save') && (
        <Note key={turn} tone="error" id={`${id}-error`} takesFocus>
          {lacksTick ? messages.mustAcceptNotice : messages.saveFailed}
        </Note>
      )}
      <div className="ea-actions">
        {(isDoubted ? ways.reverse() : ways).map(({ label, act }, index) => (
          <Button key={label} kind={index ? 'secondary' : 'primary'} isBusy={isBusy} onPress={act}>
            {label}
          </Button>
        ))}
      </div>
    </>
  );
}
