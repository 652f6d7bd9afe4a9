import { toPostalAddress } from '../core.js';
import { LINES, type Account, type PhoneLine } from './account.js';

interface Props {
  records: Account['records'];
  current: PhoneLine;
  onOpen: (line: PhoneLine) => void;
}

/** The account's phone lines, each with the address that the portal holds for it. */
export function Lines({ records, current, onOpen }: Props) {
  return (
    <nav className="lines" aria-label="Phone lines">
      {LINES.map((line) => {
        const record = records[line.number];
        return (
          <button key={line.number} type="button" aria-current={line === current} onClick={() => onOpen(line)}>
            <b>{line.name}</b>{' '}
            <span>{record ? toPostalAddress(record.address).lines.slice(0, -1).join(', ') : 'No address yet'}</span>
          </button>
        );
      })}
    </nav>
  );
}
