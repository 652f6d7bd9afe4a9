import type { EmergencyAddressOptions } from '../../options.js';
import type { EmergencyAddressFlow } from '../flow.js';
import { useVisit } from './use-visit.js';

/** The whole flow, for a portal that draws its own screens. */
export const useEmergencyAddress = (options: EmergencyAddressOptions): EmergencyAddressFlow => useVisit(options).flow;
