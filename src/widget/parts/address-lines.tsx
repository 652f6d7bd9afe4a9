import type { ReactNode } from 'react';
import type { CivicElement } from '../../civic/address.js';
import type { AddressPart } from '../../civic/format.js';

/** Plain parts share one text node, since a picker's cost grows with its nodes. */
function withMarks(line: AddressPart[], stressed: CivicElement[], completed: CivicElement[]): ReactNode[] {
  const nodes: ReactNode[] = [];
  let plain = '';
  for (const [index, { text, separator, elements }] of line.entries()) {
    if (index) plain += separator;
    const isStressed = elements.some((element) => stressed.includes(element));
    if (isStressed || completed.some((element) => element === elements[0])) {
      const Tag = isStressed ? 'mark' : 'ins';
      nodes.push(
        plain || null,
        <Tag className={`ea-${Tag}`} key={index}>
          {text}
        </Tag>,
      );
      plain = '';
    } else plain += text;
  }
  return [...nodes, `${plain} `];
}

interface Props {
  lines: AddressPart[][];
  stressed?: CivicElement[];
  /** What the person did not give. Its mark is quieter. */
  completed?: CivicElement[];
  id?: string;
}

export function AddressLines({ lines, stressed = [], completed = [], id }: Props) {
  return (
    // A browser's translation would turn a street's name into another street.
    <span className="ea-address" id={id} translate="no">
      {lines.map((line, row) => (
        <span className="ea-line" key={row}>
          {withMarks(line, stressed, completed)}
        </span>
      ))}
    </span>
  );
}
