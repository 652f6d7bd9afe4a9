export {
  EmergencyAddress,
  type EmergencyAddressActions,
  type EmergencyAddressProps,
} from './widget/emergency-address.js';
export { useEmergencyAddress } from './widget/flow/hooks/use-emergency-address.js';

export type { AddressRecord } from './check/record/record.js';
export type { AlertProps, ButtonProps, Components, InputProps, SelectProps } from './widget/components.js';
export type { EmergencyAddressFlow } from './widget/flow/flow.js';
export type { Messages } from './widget/messages/en.js';
export type { EmergencyAddressOptions, SavedPlace, StepReport, WidgetError } from './widget/options.js';
