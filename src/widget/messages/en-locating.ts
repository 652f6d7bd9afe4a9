/** Optional messages of "Use my location". They load with its code. */
export default {
  locating: 'Finding your location…',
  locatedNearby:
    'These addresses are near you. Check the number before you choose: the nearest may be your neighbor’s. If yours is not here, type it below.',
  locationTooWide: 'Your location is not exact enough to tell the building, so please type your address.',
  nothingNearby: 'We found no address near you, so please type yours.',
  locationRefused: 'Your browser did not allow us to use your location, so please type your address.',
  locationUnknown: 'Your device did not give its location, so please type your address.',
  locationNotOffered: 'This page cannot use your location, so please type your address.',
  nearbyFailed: 'We could not look for addresses near you, so please try again or type yours.',
};
