import { unitValueOf } from '../../civic/address.js';
import { withoutAddition } from '../flow/additions.js';
import { AddressLines } from '../parts/address-lines.js';
import { addressLines } from '../parts/address-text.js';
import { Button } from '../parts/button.js';
import { Note } from '../parts/note.js';
import { Title } from '../parts/title.js';
import { AskCarriedUnit } from './ask-carried-unit.js';
import { AskUnit, UnitAside } from './ask-unit.js';
import { Comparison } from './comparison.js';
import { UNIT_DOUBTS, doubtOf, isSerious, lacksUnit, type Doubt } from '../../check/doubt.js';
import { Notice } from './notice.js';
import type { ScreenProps } from './props.js';

interface Way {
  label: string;
  act: () => void;
  describedBy?: string;
}

const WAY_KINDS = ['primary', 'secondary', 'link'] as const;

export function Confirm({ flow, step, id }: ScreenProps<'confirm'>) {
  const { address, outcome, error } = step;
  const { messages, isNoticeAccepted, turn } = flow;
  const doubt = outcome && doubtOf(outcome);
  if (flow.isUnitCarried) return <AskCarriedUnit flow={flow} address={address} />;
  if (outcome && lacksUnit(doubt) && !step.hasNoUnit) return <AskUnit flow={flow} id={id} outcome={outcome} />;

  const isBusy = Boolean(flow.activity);
  const lacksTick = error === 'notice' && !isNoticeAccepted;
  const isDoubted = isSerious(doubt);
  const addressId = `${id}-address`;
  const questions: Partial<Record<Doubt, string>> = {
    unit: messages.doubtedUnitTitle,
    'number-and-unit': messages.doubtedUnitTitle,
    'number-and-no-unit': messages.noUnitTitle,
    street: messages.doubtedStreetTitle,
  };
  const words = {
    sound: { title: messages.confirmTitle, confirm: messages.confirm, edit: messages.edit },
    doubted: {
      title: questions[doubt ?? 'none'] ?? messages.doubtedTitle,
      confirm: messages.confirmDoubted,
      edit: messages.editDoubted,
    },
    unverified: { title: messages.unverifiedTitle, confirm: messages.confirmUnverified, edit: messages.edit },
  };
  const checked = isDoubted ? words.doubted : words.sound;
  const { title, confirm, edit } = outcome ? checked : words.unverified;
  const yes = { label: confirm, act: flow.confirm, describedBy: addressId };
  const back = { label: edit, act: flow.edit };
  const no =
    outcome && withoutAddition(outcome, flow.isPicked) ? [{ label: messages.no, act: flow.rejectAddition }] : [];
  const ways: Way[] = isDoubted ? [back, yes, ...no] : [yes, ...no, back];
  // A server answers alike for an unknown number and for a building with several units. Only a list tells them apart.
  const mayHaveUnits = doubt === 'number' && !unitValueOf(address);
  const unitQuestions: [isAsked: unknown, question: string][] = [
    [doubt && UNIT_DOUBTS[doubt] === 'unconfirmed', messages.otherUnit],
    [mayHaveUnits && !step.hasNoUnit, flow.typeAhead ? messages.inviteUnit : messages.mayHaveUnits],
  ];
  const unitQuestion = unitQuestions.find(([isAsked]) => isAsked)?.[1];

  return (
    <>
      <div>
        <Title>{title}</Title>
        {outcome && <div className="ea-intro">{messages.confirmIntro}</div>}
      </div>
      {outcome ? (
        <Comparison addressId={addressId} flow={flow} outcome={outcome} />
      ) : (
        <>
          <Note tone="warning">{messages.unverifiedWarning}</Note>
          <div className="ea-card">
            <AddressLines id={addressId} lines={addressLines(address, messages)} />
          </div>
        </>
      )}
      {doubt === 'number' && !mayHaveUnits && <Note tone="info">{messages.doubtedUnit}</Note>}
      <UnitAside flow={flow} id={id} units={doubt === 'none' ? undefined : outcome?.units} question={unitQuestion} />
      <Notice flow={flow} id={id} lacksTick={lacksTick} onEnterKey={() => isDoubted || flow.confirm()} />
      {(lacksTick || error === 'save') && (
        <Note key={turn} tone="error" id={`${id}-error`} takesFocus>
          {lacksTick ? messages.mustAcceptNotice : messages.saveFailed}
        </Note>
      )}
      <div className="ea-actions">
        {ways.map(({ label, act, describedBy }, index) => (
          <Button key={label} kind={WAY_KINDS[index]} describedBy={describedBy} isBusy={isBusy} onPress={act}>
            {label}
          </Button>
        ))}
      </div>
    </>
  );
}
