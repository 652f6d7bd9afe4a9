import type { CivicAddress, CivicElement } from '../../civic/address.js';
import type { AddressPart } from '../../civic/format.js';
import type { EmergencyAddressFlow } from '../flow/flow.js';
import type { Messages } from '../messages/en.js';
import { labelFor } from './address-text.js';
import type { changeSentences } from './changes.js';
import { Icon } from './icon.js';

export function ChangeList({
  sentences,
  messages,
}: {
  sentences: ReturnType<typeof changeSentences>;
  messages: Messages;
}) {
  if (!sentences.length) return null;
  return (
    <div>
      <span className="ea-caption">{messages.differences(sentences.length)}</span>
      <ul className="ea-changes">
        {sentences.map(({ kind, text }) => (
          <li className="ea-change" key={text}>
            <Icon name={kind} />
            {text}
          </li>
        ))}
      </ul>
    </div>
  );
}

interface CompletedProps {
  flow: EmergencyAddressFlow;
  address: CivicAddress;
  lines: AddressPart[][];
  stressed: CivicElement[];
  completed: CivicElement[];
}

/** "ZIP code" keeps its capitals. */
const midSentence = (label: string) => label.replace(/^\p{Lu}(?=\p{Ll})/u, (first) => first.toLowerCase());

/** Names the parts of `lines` that have the quiet mark. */
export function CompletedLine({ flow: { messages }, address, lines, stressed, completed }: CompletedProps) {
  const quiet = lines
    .flat()
    .filter(({ elements }) => !elements.some((element) => stressed.includes(element)))
    .flatMap(({ elements }) => completed.find((element) => element === elements[0]) ?? []);
  const labels = quiet.map((element) =>
    element === 'PCE' && !quiet.includes('PC') ? 'ZIP+4' : midSentence(labelFor(element, address, messages)),
  );
  if (!labels.length) return null;
  return <div className="ea-hint ea-completed">{messages.completed([...new Set(labels)].join(', '))}</div>;
}
