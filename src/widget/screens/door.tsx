import { useState } from 'react';
import { INDOOR_ELEMENTS } from '../../civic/address.js';
import { omit } from '../../civic/subsets.js';
import type { DoorField } from '../../entry/typed.js';
import type { DoorScreen } from '../flow/door/door-decisions.js';
import { DOOR_FIELDS, mostCharactersIn, tooLongAmong } from '../flow/door/door-fields.js';
import { TEXT_INPUT } from '../keyboard.js';
import { AddressLines } from '../parts/address-lines.js';
import { addressLines } from '../parts/address-text.js';
import { Button } from '../parts/button.js';
import { Input } from '../parts/controls.js';
import { findById } from '../parts/find-by-id.js';
import { Title } from '../parts/title.js';
import { ListedDoors } from './listed-doors.js';
import { onEnter, type ScreenProps } from './props.js';

const LABELS = { unit: 'doorUnit', floor: 'floor', room: 'room', block: 'building', note: 'doorNote' } as const;
const OTHER_FIELDS = DOOR_FIELDS.filter((field) => field !== 'unit');

interface FieldProps {
  name: DoorField;
  id: string;
  label: string;
  value: string;
  error?: string;
  onChange: (text: string) => void;
}

function DoorInput({ name, id, label, value, error, onChange }: FieldProps) {
  return (
    <div className={`ea-field ea-door-${name}${error ? ' ea-invalid' : ''}`}>
      <label className="ea-label" htmlFor={id}>
        {label}
      </label>
      {error && (
        <div className="ea-field-error" id={`${id}-error`}>
          {error}
        </div>
      )}
      <Input
        {...TEXT_INPUT}
        id={id}
        autoComplete="off"
        aria-invalid={error ? true : undefined}
        aria-describedby={error && `${id}-error`}
        value={value}
        onChange={({ currentTarget }) => onChange(currentTarget.value)}
      />
    </div>
  );
}

interface Props extends ScreenProps<'confirm'> {
  doorScreen: DoorScreen;
  /** The building has units, and the person has yet to say which is theirs. The other fields are then a press away. */
  isQuestion: boolean;
}

/** A field for each part of the door. Nothing typed here is read as anything else. */
export function Door({ flow, step: { address, outcome }, id, doorScreen, isQuestion }: Props) {
  const { messages, activity, rootRef } = flow;
  const { fields } = doorScreen;
  const [showsAll, setShowsAll] = useState(!isQuestion || OTHER_FIELDS.some((field) => fields[field]));
  const [isRefused, setRefused] = useState(false);
  const idOf = (field: DoorField) => `${id}-door-${field}`;
  const focus = (field: DoorField) => findById(rootRef.current, idOf(field))?.focus();
  const edited = Object.fromEntries(
    DOOR_FIELDS.map((field) => [field, fields[field] === flow.door[field] ? '' : fields[field]]),
  );
  const tooLong = tooLongAmong(edited);
  const isUnanswered = isQuestion && !Object.values(edited).some((text) => text.trim());

  function errorOf(field: DoorField): string | undefined {
    const label = messages[LABELS[field]];
    if (tooLong.includes(field)) return messages.tooLong(label, mostCharactersIn(field));
    return isRefused && isUnanswered && field === 'unit' ? messages.enterField(label) : undefined;
  }
  function submit() {
    const faulty = tooLong[0] ?? (isUnanswered ? 'unit' : undefined);
    if (!faulty) return doorScreen.submit();
    setRefused(true);
    focus(faulty);
  }
  function showAll() {
    setShowsAll(true);
    setTimeout(() => focus('floor'));
  }
  const inputFor = (field: DoorField) => (
    <DoorInput
      key={field}
      name={field}
      id={idOf(field)}
      label={messages[LABELS[field]]}
      value={fields[field]}
      error={errorOf(field)}
      onChange={(text) => doorScreen.type({ [field]: text })}
    />
  );

  const [street = []] = addressLines(omit(address, INDOOR_ELEMENTS), messages);
  const isBusy = Boolean(activity);
  return (
    <>
      <div>
        <Title>{isQuestion ? messages.whichUnit : messages.doorTitle}</Title>
        <div className="ea-door-street">
          <AddressLines lines={[street]} />
        </div>
        {isQuestion && outcome?.units?.length !== 1 && <div className="ea-intro">{messages.whichUnitIntro}</div>}
      </div>
      <div className="ea-fields ea-door" onKeyDown={(event) => onEnter(submit)(event)}>
        {inputFor('unit')}
        {outcome?.units && <ListedDoors flow={flow} id={id} units={outcome.units} search={edited.unit ?? ''} />}
        {showsAll ? (
          OTHER_FIELDS.map(inputFor)
        ) : (
          <Button kind="link" onPress={showAll}>
            {messages.moreDoorFields}
          </Button>
        )}
      </div>
      <div className="ea-actions">
        <Button isBusy={isBusy} onPress={submit}>
          {messages.continue}
        </Button>
        {isQuestion && (
          <Button kind="secondary" isBusy={isBusy} onPress={flow.declineUnit}>
            {messages.noUnit}
          </Button>
        )}
        <Button kind="link" onPress={isQuestion ? flow.edit : doorScreen.cancel}>
          {isQuestion ? messages.editDoubted : messages.cancel}
        </Button>
      </div>
    </>
  );
}
