import type { LatePart } from '../late.js';
import { Button } from '../parts/button.js';
import { LabelledField } from '../parts/field.js';
import { findById } from '../parts/find-by-id.js';
import { onEnter, type ScreenProps } from './props.js';
import { ServiceUnavailable } from './unavailable.js';

type Props = ScreenProps<'form' | 'not-found' | 'unavailable'> & { late?: LatePart };

/** No `form` element, since the portal may have one around it. */
export function AddressForm({ step, late, ...props }: Props) {
  const { flow, id } = props;
  const { fields, messages, activity, turn, locator } = flow;
  function showCounty() {
    flow.showCounty();
    setTimeout(() => findById(flow.rootRef.current, `${id}-county`)?.focus());
  }
  const NoVerdict = step.screen === 'unavailable' && step.isNotCovered ? late?.NotCovered : ServiceUnavailable;
  return (
    <>
      {/* A new key makes a repeated message a new element, so that it is announced again. */}
      {step.screen === 'not-found' && late && <late.NotFound key={turn} step={step} {...props} />}
      {step.screen === 'unavailable' && NoVerdict && <NoVerdict key={turn} step={step} {...props} />}
      {step.screen === 'form' && late && <late.Problems key={turn} step={step} {...props} />}
      {flow.places.length > 0 && (
        <div className="ea-to-places">
          <Button kind="link" onPress={() => flow.showPlaces(true)}>
            {messages.savedPlaces}
          </Button>
        </div>
      )}
      {locator && (
        <div className="ea-locate">
          <Button kind="secondary" onPress={locator.find}>
            {messages.useLocation}
          </Button>
          {late ? <late.Nearby {...props} /> : locator.message}
        </div>
      )}
      <div className="ea-fields" onFocus={flow.prepare} onKeyDown={onEnter(flow.check)}>
        {fields.map((field) =>
          field.isTuckedAway ? (
            <Button key={field.name} kind="link" onPress={showCounty}>
              {messages.addCounty}
            </Button>
          ) : (
            <LabelledField
              key={field.name}
              field={field}
              id={`${id}-${field.name}`}
              flow={flow}
              List={late?.SuggestionList}
            />
          ),
        )}
      </div>
      <div className="ea-actions">
        <Button isBusy={Boolean(activity)} onPress={flow.check}>
          {messages.check}
        </Button>
        {flow.canKeepUnverified && (
          <Button kind="secondary" onPress={flow.keepUnverified}>
            {messages.keepAnyway}
          </Button>
        )}
      </div>
    </>
  );
}
