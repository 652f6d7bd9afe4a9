import { ErrorLinks, linksTo } from '../parts/error-links.js';
import { Summary } from '../parts/summary.js';
import type { ScreenProps } from './props.js';

/** Stands above a form that was refused before any query. */
export function Problems({ flow: { fields, messages }, id }: ScreenProps<'form'>) {
  const links = linksTo(fields, id);
  if (!links.length) return null;
  return (
    <Summary id={id} tone="error" title={messages.problems(links.length)}>
      <ErrorLinks links={links} />
    </Summary>
  );
}
