import { useState, type ReactNode } from 'react';
import type { Valid } from '../../check/outcome.js';
import type { CivicAddress } from '../../civic/address.js';
import { omit } from '../../civic/subsets.js';
import { indoorParts, joinParts } from '../../civic/format.js';
import { tidyCase } from '../../civic/tidy-case.js';
import { looseUnitKey } from '../../civic/unit-label.js';
import type { EmergencyAddressFlow } from '../flow/flow.js';
import { AddressLines } from '../parts/address-lines.js';
import { addressLines } from '../parts/address-text.js';
import { Button } from '../parts/button.js';
import { findById } from '../parts/find-by-id.js';
import { TEXT_INPUT } from '../keyboard.js';
import { Title } from '../parts/title.js';
import { matchesSearch } from '../parts/matches-search.js';
import { onEnter } from './props.js';

const MOST_SHOWN = 12;

interface Props {
  flow: EmergencyAddressFlow;
  id: string;
  units?: CivicAddress[];
  /** The buttons, given the action that sends what was typed. */
  children?: (send: () => void) => ReactNode;
  /** The same, but next to the input. */
  beside?: (send: () => void) => ReactNode;
}

/** An input for the unit, with those on record to choose from. */
export function UnitInput({ flow, id, units = [], children, beside }: Props) {
  const { messages, activity, unitDraft: text } = flow;
  const [isRefused, setRefused] = useState(false);
  const names = new Set(units.map((unit) => joinParts(indoorParts(tidyCase(omit(unit, ['FLR'])), messages))));
  const label = text.replace(/^\p{L}{3,}\.?(?=[ #\d])/u, '');
  const key = looseUnitKey(text);
  // A saved place's own words are no search.
  const isUntouched = text === flow.typed.unit;
  const matching = [...names].filter(
    (name) => isUntouched || matchesSearch(name, label) || (key && looseUnitKey(name).startsWith(key)),
  );
  const error = isRefused && !text.trim();
  function send() {
    if (text.trim()) return flow.addUnit(text);
    setRefused(true);
    findById(flow.rootRef.current, `${id}-unit`)?.focus();
  }

  return (
    <>
      <div className="ea-field" onKeyDown={onEnter(send)}>
        <label className="ea-label" htmlFor={`${id}-unit`}>
          {messages.unit}
        </label>
        {error && (
          <div className="ea-field-error" id={`${id}-unit-error`}>
            {messages.enterField(messages.unit)}
          </div>
        )}
        <input
          {...TEXT_INPUT}
          id={`${id}-unit`}
          className="ea-input"
          autoComplete="address-line2"
          aria-invalid={error || undefined}
          aria-describedby={error ? `${id}-unit-error` : undefined}
          value={text}
          onChange={({ currentTarget }) => flow.setUnitDraft(currentTarget.value)}
        />
      </div>
      {beside?.(send)}
      {matching.length > 0 && (
        <div role="group" aria-labelledby={`${id}-units`}>
          <span className="ea-caption" id={`${id}-units`}>
            {messages.unitsOnRecord}
          </span>
          <div className="ea-units" translate="no">
            {matching.slice(0, MOST_SHOWN).map((name) => (
              <Button kind="chip" key={name} isBusy={Boolean(activity)} onPress={() => flow.addUnit(name)}>
                {name}
              </Button>
            ))}
          </div>
          {matching.length > MOST_SHOWN && (
            <span className="ea-hint">{messages.moreUnits(matching.length - MOST_SHOWN)}</span>
          )}
        </div>
      )}
      {children?.(send)}
    </>
  );
}

/** On Confirm: a box for adding a unit or replacing one. A person who picked their building has had no other. */
export function UnitAside({ flow, id, units, question }: Props & { question?: string }) {
  const { messages, activity } = flow;
  return (
    <div className="ea-card ea-aside">
      {question && <span>{question}</span>}
      <div className="ea-inline">
        <UnitInput
          flow={flow}
          id={id}
          units={units}
          beside={(send) => (
            <Button kind="chip" isBusy={Boolean(activity)} onPress={send}>
              {units || flow.typed.unit ? messages.continue : messages.addUnit}
            </Button>
          )}
        />
        {question && (
          <Button kind="chip" isBusy={Boolean(activity)} onPress={flow.declineUnit}>
            {messages.noUnit}
          </Button>
        )}
      </div>
    </div>
  );
}

/** Comes before Confirm, for a building with several units. */
export function AskUnit({ flow, id, outcome }: { flow: EmergencyAddressFlow; id: string; outcome: Valid }) {
  const { messages } = flow;
  return (
    <>
      <div>
        <Title>{messages.whichUnit}</Title>
        {outcome.units?.length !== 1 && <div className="ea-intro">{messages.whichUnitIntro}</div>}
      </div>
      <div className="ea-card">
        <AddressLines lines={addressLines(outcome.address, messages)} />
      </div>
      <UnitInput flow={flow} id={id} units={outcome.units}>
        {(send) => (
          <div className="ea-actions">
            <Button isBusy={Boolean(flow.activity)} onPress={send}>
              {messages.continue}
            </Button>
            <Button kind="secondary" onPress={flow.declineUnit}>
              {messages.noUnit}
            </Button>
            <Button kind="link" onPress={flow.edit}>
              {messages.edit}
            </Button>
          </div>
        )}
      </UnitInput>
    </>
  );
}
