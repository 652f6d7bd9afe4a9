import { isCivicElement, type CivicAddress } from './address.js';
import { isCivicNamespace } from './namespaces.js';
import { omit } from './subsets.js';
import { wholeNumberOf } from './whole-number.js';

/** Without a second number or street that one reader would heed and another would not. */
export const unambiguous = (address: CivicAddress): CivicAddress =>
  omit({
    ...address,
    HNC: wholeNumberOf(address),
    extensions: address.extensions?.filter(
      ({ namespace, name }) => !(isCivicElement(name) && isCivicNamespace(namespace)),
    ),
  });
