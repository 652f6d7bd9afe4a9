export {
  EmergencyAddress,
  type EmergencyAddressActions,
  type EmergencyAddressProps,
} from './widget/emergency-address.js';
export { useEmergencyAddress, type EmergencyAddressFlow } from './widget/flow/use-emergency-address.js';

export type { AddressRecord } from './check/record.js';
export type { Messages } from './widget/messages/en.js';
export type { EmergencyAddressOptions, WidgetError } from './widget/options.js';
