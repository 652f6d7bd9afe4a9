import { Fragment } from 'react';
import type { CivicAddress, CivicElement } from '../../civic/address.js';
import { addressLines } from '../describe.js';
import type { Messages } from '../messages/en.js';

interface Props {
  address: CivicAddress;
  messages: Messages;
  stressed?: CivicElement[];
}

export function AddressLines({ address, messages, stressed = [] }: Props) {
  return (
    // A browser's translation would turn a street's name into another street.
    <span className="ea-address" translate="no">
      {addressLines(address, messages, stressed).map((line, row) => (
        <span className="ea-line" key={row}>
          {line.map(({ text, separator, elements }, index) => (
            <Fragment key={index}>
              {index > 0 && separator}
              {elements.some((element) => stressed.includes(element)) ? <mark className="ea-mark">{text}</mark> : text}
            </Fragment>
          ))}{' '}
        </span>
      ))}
    </span>
  );
}
