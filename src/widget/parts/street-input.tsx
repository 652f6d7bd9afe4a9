import type { AriaAttributes, ClipboardEvent } from 'react';
import { MAX_FIELD_LENGTH } from '../../entry/typed.js';
import type { EmergencyAddressFlow } from '../flow/flow.js';
import { TEXT_INPUT } from '../keyboard.js';
import { Input } from './controls.js';
import type { SuggestionList } from './suggestion-list.js';

export interface ControlProps extends AriaAttributes {
  id: string;
  value: string;
  autoComplete: string;
  onChange: (event: { currentTarget: { value: string } }) => void;
}

export interface StreetInputProps {
  control: ControlProps;
  flow: EmergencyAddressFlow;
  /** It comes with the late part, as suggestions do. */
  List?: typeof SuggestionList;
}

/** It has several parts, or ends near a postal code. */
const MAY_BE_WHOLE = /[,\n]|\d{4}.{0,15}$/;

/** With `lookup`, a combobox as in the ARIA Authoring Practices. */
export function StreetInput({ control, flow, List }: StreetInputProps) {
  const { typeAhead } = flow;
  const listId = `${control.id}-list`;
  const isExpanded = Boolean(typeAhead?.suggestions.length);

  function paste(event: ClipboardEvent<HTMLInputElement>) {
    const { selectionStart, selectionEnd, value } = event.currentTarget;
    const text = event.clipboardData.getData('text');
    if (selectionStart || selectionEnd !== value.length || !MAY_BE_WHOLE.test(text.slice(0, MAX_FIELD_LENGTH))) return;
    // The input would flatten the line breaks that tell the street from the city.
    event.preventDefault();
    typeAhead?.close();
    flow.spreadStreet(text);
  }

  return (
    <>
      <Input
        {...control}
        {...TEXT_INPUT}
        {...(typeAhead && {
          role: 'combobox',
          'aria-autocomplete': 'list',
          'aria-expanded': isExpanded,
          'aria-controls': isExpanded ? listId : undefined,
          'aria-activedescendant': typeAhead.active && `${listId}-${typeAhead.suggestions.indexOf(typeAhead.active)}`,
          onKeyDown: typeAhead.onKeyDown,
          // Touching the field opens the list again, as typing would.
          onClick: () =>
            control.value && !isExpanded && typeAhead.onInput(new InputEvent('input', { inputType: 'insertText' })),
        })}
        onChange={(event) => {
          control.onChange(event);
          typeAhead?.onInput(event.nativeEvent);
        }}
        onPaste={paste}
        onBlur={() => {
          typeAhead?.close();
          flow.spreadStreet();
        }}
      />
      {typeAhead && isExpanded && List && <List typeAhead={typeAhead} id={listId} flow={flow} />}
    </>
  );
}
