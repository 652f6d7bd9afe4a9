import type { ReactNode } from 'react';
import type { CivicElement } from '../../civic/address.js';
import type { AddressPart } from '../../civic/format.js';

/** Plain parts share one text node, since a picker's cost grows with its nodes. */
function withMarks(line: AddressPart[], stressed: CivicElement[]): ReactNode[] {
  const nodes: ReactNode[] = [];
  let plain = '';
  for (const [index, { text, separator, elements }] of line.entries()) {
    if (index) plain += separator;
    if (elements.some((element) => stressed.includes(element))) {
      nodes.push(
        plain || null,
        <mark className="ea-mark" key={index}>
          {text}
        </mark>,
      );
      plain = '';
    } else plain += text;
  }
  return [...nodes, `${plain} `];
}

interface Props {
  lines: AddressPart[][];
  stressed?: CivicElement[];
  id?: string;
}

export function AddressLines({ lines, stressed = [], id }: Props) {
  return (
    // A browser's translation would turn a street's name into another street.
    <span className="ea-address" id={id} translate="no">
      {lines.map((line, row) => (
        <span className="ea-line" key={row}>
          {withMarks(line, stressed)}
        </span>
      ))}
    </span>
  );
}
