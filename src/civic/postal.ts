import { cityOf, type CivicAddress } from './address.js';
import { indoorParts, joinParts, placeParts, postalCodeOf, streetParts } from './format.js';

/** An address in the fields that carriers' APIs take. A part that the address lacks is ''. */
export interface PostalAddress {
  street: string;
  /** Building, floor, unit, room and note. */
  unit: string;
  /** The postal city, else the municipality. */
  city: string;
  region: string;
  postalCode: string;
  country: string;
  /** Street, unit and place, as on an envelope, without empty lines. */
  lines: string[];
}

/** Values keep the server's spelling and case. */
export function toPostalAddress(address: CivicAddress): PostalAddress {
  const street = joinParts(streetParts(address));
  const unit = joinParts(indoorParts(address, { building: 'Building', floor: 'Floor', room: 'Room' }));
  return {
    street,
    unit,
    city: cityOf(address) ?? '',
    region: address.A1 ?? '',
    postalCode: postalCodeOf(address) ?? '',
    country: address.country ?? '',
    lines: [street, unit, joinParts(placeParts(address))].filter(Boolean),
  };
}
