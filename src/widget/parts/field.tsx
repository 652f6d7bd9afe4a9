import { useEffect, useRef, type ReactNode } from 'react';
import { fold } from '../../civic/fold.js';
import type { FormField } from '../flow/form/form-fields.js';
import { TEXT_INPUT } from '../keyboard.js';
import { Input, Select } from './controls.js';
import { findById } from './find-by-id.js';
import { StreetInput, type ControlProps, type StreetInputProps } from './street-input.js';

/** Text that names no choice, as a prefilled or pasted one may, becomes a choice, so that it stays in sight. */
function choicesOf({ name, value, options }: FormField): { shown: string; choices: FormField['options'] } {
  const isNamed = (text = '') => value !== '' && fold(text) === fold(value);
  const chosen = options.find((option) => isNamed(option.value) || isNamed(option.label));
  const extra = new Set([...(name === 'country' ? [] : ['']), ...(chosen ? [] : [value])]);
  return { shown: chosen?.value ?? value, choices: [...[...extra].map((each) => ({ value: each })), ...options] };
}

interface Props extends Omit<StreetInputProps, 'control'> {
  field: FormField;
  id: string;
}

export function LabelledField({ field, id, flow, List }: Props) {
  const { name, label, isOptional, autoComplete, inputMode, options, error } = field;
  const { shown: value, choices } = choicesOf(field);

  // A server-rendered field may have been typed in, or autofilled, before the scripts arrived.
  const isNew = useRef(true);
  useEffect(() => {
    const held = isNew.current ? findById<HTMLInputElement>(flow.rootRef.current, id)?.value : undefined;
    isNew.current = false;
    if (held !== undefined && held !== value.replace(/[\r\n]/g, '')) flow.setField(name, held);
  });

  // Orca speaks neither `aria-required` nor `required` on a combobox or a select.
  const hasHint = isOptional || options.length > 0 || (name === 'street' && flow.typeAhead);

  // No `name`: inside a portal's form, only the confirmed record is submitted.
  const control: ControlProps = {
    id,
    value,
    autoComplete,
    'aria-required': !isOptional,
    'aria-invalid': error ? true : undefined,
    'aria-describedby': [error && `${id}-error`, hasHint && `${id}-hint`].filter(Boolean).join(' ') || undefined,
    onChange: ({ currentTarget }) => flow.setField(name, currentTarget.value),
  };
  function draw(): ReactNode {
    if (name === 'street') return <StreetInput control={control} flow={flow} List={List} />;
    if (!options.length) return <Input {...control} {...TEXT_INPUT} inputMode={inputMode} />;
    return (
      <Select {...control}>
        {choices.map((choice) => (
          <option key={choice.value} value={choice.value}>
            {choice.label ?? choice.value}
          </option>
        ))}
      </Select>
    );
  }

  return (
    <div className={`ea-field ea-field-${name}${error ? ' ea-invalid' : ''}`}>
      <div>
        <label className="ea-label" htmlFor={id}>
          {label}
        </label>{' '}
        {hasHint && (
          <span className="ea-hint" id={`${id}-hint`} hidden={!isOptional}>
            ({flow.messages[isOptional ? 'optional' : 'requiredField']})
          </span>
        )}
      </div>
      {error && (
        <div className="ea-field-error" id={`${id}-error`}>
          {error}
        </div>
      )}
      {draw()}
    </div>
  );
}
