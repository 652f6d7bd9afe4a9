// Draws the built widget with whatever options a test gives it, and notes what the host is told.
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { EmergencyAddress, useEmergencyAddress } from '../../dist/index.js';

const root = createRoot(document.getElementById('root'));
window.told = [];
window.steps = [];
window.actions = { current: null };

function OwnScreens(options) {
  const { fields, setField, check, confirm, step, typeAhead, locator, warning, describeChange } =
    useEmergencyAddress(options);
  return (
    <>
      {fields.map(({ name, label, value }) => (
        <input
          key={name}
          aria-label={label}
          value={value}
          onChange={({ target, nativeEvent }) => {
            setField(name, target.value);
            if (name === 'street') typeAhead?.onInput(nativeEvent);
          }}
        />
      ))}
      <output>{warning}</output>
      {step.outcome?.changes?.map((change) => (
        <li key={change.element}>{describeChange(change)}</li>
      ))}
      {typeAhead?.runner}
      {typeAhead?.suggestions.map((suggestion, index) => (
        <button key={index} onClick={() => typeAhead.pick(suggestion)}>
          {suggestion.street.map(({ text }) => text)}
        </button>
      ))}
      {locator && <button onClick={locator.find}>{locator.status ?? 'locate'}</button>}
      {locator?.suggestions?.map((suggestion) => (
        <button key={suggestion.key} onClick={() => locator.pick(suggestion)}>
          {suggestion.street.map(({ text }) => text)}
        </button>
      ))}
      <button onClick={step.screen === 'confirm' ? confirm : check}>{step.screen}</button>
    </>
  );
}

const own = (Tag) => (props) => <Tag {...props} data-own={Boolean(props.ref)} />;
const COMPONENTS = { Button: own('button'), Input: own('input'), Select: own('select'), Alert: own('div') };

window.show = ({ copies = 1, ownScreens, ownComponents, hasOnRestore, ...options }) => {
  const Widget = ownScreens ? OwnScreens : EmergencyAddress;
  const host = {
    actionsRef: window.actions,
    onConfirm: (record) => (window.told.push({ confirmed: record }), window.save?.(record)),
    onWithdraw: () => window.told.push({ withdrawn: true }),
    onRestore: hasOnRestore && ((record) => window.told.push({ restored: record })),
    onStep: (step) => window.steps.push(step),
    components: ownComponents && COMPONENTS,
    onError: ({ code, message }) => window.told.push({ error: code, message }),
  };
  root.render(
    <StrictMode>
      {Array.from({ length: copies }, (_, index) => (
        <Widget key={index} endpoint="/lost" {...host} {...options} />
      ))}
    </StrictMode>,
  );
};
