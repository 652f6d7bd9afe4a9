import { isSignedOut, isTurnedAway, type Obstacle } from '../flow/state/step.js';
import type { AllMessages } from '../messages/en.js';
import { Button } from '../parts/button.js';
import { Summary } from '../parts/summary.js';
import type { ScreenProps } from './props.js';

/** The words for a cause that the person can remove themselves. */
export function remedyFor(obstacle: Obstacle, messages: AllMessages): { title: string; body: string } | undefined {
  if (isSignedOut(obstacle)) return { title: messages.signedOut, body: messages.signedOutBody };
  if (isTurnedAway(obstacle)) return { title: messages.turnedAway, body: messages.turnedAwayBody };
  return obstacle.isOffline ? { title: messages.offline, body: messages.offlineBody } : undefined;
}

/** Stands above the form. Its button comes before `helpText`, which may hold links, to be one Tab away. */
export function ServiceUnavailable({
  flow: { messages, activity, check },
  step,
  id,
  helpText,
}: ScreenProps<'unavailable'>) {
  const { title, body } = remedyFor(step, messages) ?? {
    title: messages.unavailable,
    body: step.reason === 'rate-limited' ? messages.rateLimited : messages.unavailableBody,
  };
  return (
    <Summary id={id} tone="warning" title={title}>
      {body}
      <div className="ea-actions">
        <Button kind="secondary" isBusy={Boolean(activity)} onPress={check}>
          {messages.tryAgain}
        </Button>
      </div>
      {helpText && <div className="ea-help">{helpText}</div>}
    </Summary>
  );
}
