export { checkAddress } from './check/check-address.js';
export { readRecord, type AddressRecord } from './check/record/record.js';
export { validateAddress, type ValidateOptions } from './check/validate-address.js';
export { toCarrierAddress, type CarrierAddress, type CarrierOptions } from './civic/carrier.js';
export { toPidfLo, type PidfLoOptions } from './civic/pidf-lo.js';
export { toPostalAddress, type PostalAddress } from './civic/postal.js';
export { fromCarrierAddress, type CarrierLines } from './entry/from-carrier.js';
export { parseStreetLine } from './entry/street-line.js';
export { lookUpAddresses } from './lookup/look-up-addresses.js';

export type { Candidate, Mapping, Outcome, Precision } from './check/outcome.js';
export type { CheckOptions } from './check/options.js';
export type { Change, CivicAddress, CivicElement, Extension } from './civic/address.js';
export type { Field, Problem, TypedAddress } from './entry/typed.js';
export type { AddressSource, LookUpOptions } from './lookup/client.js';
export type { Near } from './lookup/near.js';
export type { UnavailableReason } from './lost/failure.js';
export type { Options } from './lost/options.js';
