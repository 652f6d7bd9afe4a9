export const LOST = 'urn:ietf:params:xml:ns:lost1';
export const RETURNED_LOCATION = 'urn:ietf:params:xml:ns:lost-rli1';
export const PLANNED_CHANGE = 'urn:ietf:params:xml:ns:lostPlannedChange1';
/** The 2010 draft registers a second namespace for the same elements. */
export const LOST_NAMESPACES = [LOST, 'urn:ietf:params:xml:ns:lost2'];
export const LOST_MEDIA_TYPE = 'application/lost+xml';
/** For what this package's proxy adds to an answer. */
export const PROXY = 'urn:x-emergency-address:proxy1';
