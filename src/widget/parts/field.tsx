import type { ReactNode } from 'react';
import { fold } from '../../civic/fold.js';
import type { FormField } from '../flow/form-fields.js';
import type { EmergencyAddressFlow } from '../flow/use-emergency-address.js';
import { StreetInput, TEXT_INPUT, type ControlProps } from './street-input.js';

/** Text that names no choice, as a prefilled or pasted one may, becomes a choice, so that it stays in sight. */
function Select({ field: { name, value, options }, control }: { field: FormField; control: ControlProps }) {
  const chosen = options.find((option) =>
    [option.value, option.label ?? ''].some((text) => value && fold(text) === fold(value)),
  );
  const extra = [...(name === 'country' ? [] : ['']), ...(chosen || !value ? [] : [value])];
  return (
    <select {...control} value={chosen?.value ?? value}>
      {[...extra.map((each) => ({ value: each, label: each })), ...options].map((option) => (
        <option key={option.value} value={option.value}>
          {option.label ?? option.value}
        </option>
      ))}
    </select>
  );
}

export function Field({ field, id, flow }: { field: FormField; id: string; flow: EmergencyAddressFlow }) {
  const { name, label, value, isOptional, autoComplete, inputMode, options, error } = field;
  // No `name`: inside a portal's form, only the confirmed record is submitted.
  const control: ControlProps = {
    id,
    className: 'ea-input',
    value,
    autoComplete,
    'aria-required': !isOptional,
    'aria-invalid': error ? true : undefined,
    'aria-describedby': [error && `${id}-error`, isOptional && `${id}-hint`].filter(Boolean).join(' ') || undefined,
    onChange: ({ currentTarget }) => flow.setField(name, currentTarget.value),
  };
  function draw(): ReactNode {
    if (name === 'street') return <StreetInput control={control} flow={flow} />;
    if (options.length) return <Select field={field} control={control} />;
    return <input {...control} {...TEXT_INPUT} inputMode={inputMode} />;
  }

  return (
    <div className={`ea-field ea-field-${name}${error ? ' ea-invalid' : ''}`}>
      <div>
        <label className="ea-label" htmlFor={id}>
          {label}
        </label>{' '}
        {isOptional && (
          <span className="ea-hint" id={`${id}-hint`}>
            ({flow.messages.optional})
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
