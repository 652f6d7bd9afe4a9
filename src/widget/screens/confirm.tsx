import { doubtOf, isSerious, type Doubt } from '../../check/verdict/doubt.js';
import { unitValueOf, type CivicAddress } from '../../civic/address.js';
import { doorOf, isEmpty } from '../../civic/door.js';
import { refusableAddition } from '../flow/door/additions.js';
import type { DoorScreen } from '../flow/door/door-decisions.js';
import { AddressLines } from '../parts/address-lines.js';
import { addressLines } from '../parts/address-text.js';
import { Button } from '../parts/button.js';
import { doubtText } from '../parts/doubt-text.js';
import { Note } from '../parts/note.js';
import { Title } from '../parts/title.js';
import { AskCarriedUnit } from './ask-carried-unit.js';
import { Comparison, Facts } from './comparison.js';
import { Door } from './door.js';
import { Notice } from './notice.js';
import type { ScreenProps } from './props.js';

interface Way {
  label: string;
  act: () => void;
  describedBy?: string;
}

type Props = ScreenProps<'confirm'> & { doorScreen: DoorScreen; enteredAs?: CivicAddress };

const OF_THE_DOOR: Doubt['kind'][] = ['no-unit', 'unknown-door', 'contradiction'];

/** The first way on is the main one, and the last is a link. */
function Ways({ ways, isBusy }: { ways: Way[]; isBusy: boolean }) {
  const kinds = ['primary', 'secondary', 'link'] as const;
  return (
    <div className="ea-actions">
      {ways.map(({ label, act, describedBy }, index) => (
        <Button key={label} kind={kinds[index] ?? 'link'} describedBy={describedBy} isBusy={isBusy} onPress={act}>
          {label}
        </Button>
      ))}
    </div>
  );
}

function AddressToConfirm({ flow, step, id, doorScreen, enteredAs }: Props) {
  const { address, outcome, error } = step;
  const { messages, isNoticeAccepted, turn, activity } = flow;
  const doubt = outcome && doubtOf(outcome);
  const isDoubted = Boolean(outcome && isSerious(outcome));
  const isDoorDoubted = isDoubted && OF_THE_DOOR.some((kind) => kind === doubt?.kind);
  const lacksTick = error === 'notice' && !isNoticeAccepted;
  const soundTitle = outcome ? messages.confirmTitle : messages.unverifiedTitle;
  const soundLabel = outcome ? messages.confirm : messages.confirmUnverified;

  const yes = {
    label: isDoubted ? messages.confirmDoubted : soundLabel,
    act: flow.confirm,
    describedBy: `${id}-address ${id}-own`,
  };
  const back = { label: isDoubted ? messages.editDoubted : messages.edit, act: flow.edit };
  const toDoor = { label: isEmpty(doorOf(address)) ? messages.addDoor : messages.changeDoor, act: doorScreen.open };
  const no =
    outcome && refusableAddition(outcome, flow.isPicked) ? [{ label: messages.no, act: flow.rejectAddition }] : [];
  const waysFromNumber = isDoubted ? [back, yes, ...no] : [yes, ...no, back];
  const ways = isDoorDoubted ? [toDoor, yes, ...no, back] : waysFromNumber;

  // A server answers alike for an unknown number and for a building with several units. Only a list tells them apart.
  const invitation = flow.typeAhead ? messages.inviteUnit : messages.mayHaveUnits;
  const adviceOnUnit = unitValueOf(address) ? messages.doubtedUnit : !step.hasNoUnit && invitation;
  const isKnownUnsaved = activity !== 'saving' && !flow.isSaveInDoubt;

  return (
    <>
      <div>
        <Title>{doubt ? doubtText(doubt, outcome, messages).title : soundTitle}</Title>
        <div className="ea-intro">
          {isKnownUnsaved && `${messages.nothingSaved} `}
          {outcome && !isDoubted && messages.confirmIntro}
        </div>
      </div>
      {step.isUnderReview && <Note tone="warning">{messages.underReview}</Note>}
      {outcome ? (
        <Comparison id={id} flow={flow} outcome={outcome} enteredAs={enteredAs} />
      ) : (
        <>
          <Note tone="warning">{messages.unverifiedWarning}</Note>
          <div className="ea-card">
            <AddressLines id={`${id}-address`} lines={addressLines(address, messages)} />
          </div>
        </>
      )}
      {doubt?.kind === 'number' && adviceOnUnit && <Note tone="info">{adviceOnUnit}</Note>}
      {!isDoorDoubted && (
        <div className="ea-actions ea-to-door">
          <Button kind="chip" isBusy={Boolean(activity)} onPress={toDoor.act}>
            {toDoor.label}
          </Button>
        </div>
      )}
      <Notice flow={flow} id={id} lacksTick={lacksTick} onEnterKey={() => isDoubted || flow.confirm()} />
      {(lacksTick || error === 'save') && (
        <Note key={turn} tone="error" id={`${id}-error`} takesFocus>
          {lacksTick ? messages.mustAcceptNotice : flow.saveFailure}
        </Note>
      )}
      <Ways ways={ways} isBusy={Boolean(activity)} />
      {outcome && !isDoubted && <Facts flow={flow} outcome={outcome} />}
    </>
  );
}

/** The address to confirm, or a question about its door that comes first. */
export function Confirm(props: Props) {
  const { flow, step, doorScreen } = props;
  if (flow.isUnitCarried) return <AskCarriedUnit flow={flow} address={step.address} />;
  const isQuestion = !step.hasNoUnit && Boolean(step.outcome && doubtOf(step.outcome)?.kind === 'no-unit');
  return isQuestion || doorScreen.isOpen ? (
    <Door {...props} isQuestion={isQuestion} />
  ) : (
    <AddressToConfirm {...props} />
  );
}
