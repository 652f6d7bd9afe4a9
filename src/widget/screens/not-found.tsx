import { ErrorLinks, linksTo } from '../parts/error-links.js';
import { Summary } from '../parts/summary.js';
import type { ScreenProps } from './props.js';

/** Stands above the form, until what it points at has been changed. */
export function NotFound({ flow: { fields, messages }, step, id, helpText }: ScreenProps<'not-found'>) {
  if (step.isAmbiguous && !step.edited?.length)
    return (
      <Summary id={id} tone="warning" title={messages.ambiguous}>
        {messages.ambiguousBody}
        {helpText && <div className="ea-help">{helpText}</div>}
      </Summary>
    );
  const named = linksTo(fields, id);
  if (!named.length && step.edited?.length) return null;
  const onlyAsks = named.length > 0 && step.missing.length === step.fields.length;
  const [suspect, error] = step.fields.join() === 'city' ? ['city', messages.doubtCity] : ['street', messages.doubtAll];
  const guessed = fields.flatMap((field) => (field.name === suspect ? { ...field, error } : []));
  return (
    <Summary id={id} tone="error" title={onlyAsks ? messages.needMore : messages.notFound}>
      <ErrorLinks links={named.length ? named : linksTo(guessed, id)} />
      {!onlyAsks && step.fields.includes('street') && <div className="ea-help">{messages.newStreet}</div>}
      {helpText && <div className="ea-help">{helpText}</div>}
    </Summary>
  );
}
