import { useState, type ClipboardEvent } from 'react';
import type { FormField } from '../form-fields.js';
import type { EmergencyAddressFlow } from '../use-emergency-address.js';

export function Field({ field, id, flow }: { field: FormField; id: string; flow: EmergencyAddressFlow }) {
  const { name, label, value, isOptional, autoComplete, inputMode, options, error } = field;
  const [hasFocus, setHasFocus] = useState(false);
  const suggests = name === 'region' || name === 'county';
  // No `name`: inside a portal's form, only the confirmed record is submitted.
  const shared = {
    id,
    className: 'ea-input',
    value,
    autoComplete,
    'aria-invalid': error ? true : undefined,
    'aria-describedby': [error && `${id}-error`, isOptional && `${id}-hint`].filter(Boolean).join(' ') || undefined,
    onChange: (event: { currentTarget: { value: string } }) => flow.setField(name, event.currentTarget.value),
  };
  // Hundreds of suggestions would slow every keystroke and every change of screen, so only the focused field has any.
  const choices = (name === 'country' || hasFocus ? options : []).map((option) => (
    <option key={option.value} value={option.value}>
      {option.label}
    </option>
  ));

  function pasteStreet(event: ClipboardEvent<HTMLInputElement>) {
    const { selectionStart, selectionEnd } = event.currentTarget;
    const text = event.clipboardData.getData('text');
    if (selectionStart || selectionEnd !== value.length || !/[,\n]|\d{4}.{0,15}$/.test(text.slice(0, 200))) return;
    // The input would flatten the line breaks that tell the street from the city.
    event.preventDefault();
    flow.spreadStreet(text);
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
      {name === 'country' ? (
        <select {...shared}>{choices}</select>
      ) : (
        <>
          <input
            {...shared}
            type="text"
            inputMode={inputMode}
            enterKeyHint="go"
            spellCheck={false}
            aria-required={!isOptional}
            list={suggests ? `${id}-list` : undefined}
            onPaste={name === 'street' ? pasteStreet : undefined}
            onFocus={() => setHasFocus(suggests)}
            onBlur={() => (name === 'street' ? flow.spreadStreet() : setHasFocus(false))}
          />
          {suggests && <datalist id={`${id}-list`}>{choices}</datalist>}
        </>
      )}
    </div>
  );
}
