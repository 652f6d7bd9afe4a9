export interface DevicePosition {
  latitude: number;
  longitude: number;
  accuracy: number;
}

const FIX_MS = 15_000;
/**
 * The browser's timeout does not run while it asks for permission, and the person may never answer. This limit covers
 * both.
 */
const FIX_AND_QUESTION_MS = 45_000;

/**
 * Only Chromium can say whether a frame may ask for the position. In other browsers a ban looks like the person's
 * refusal.
 */
type WithPolicy = Document & { featurePolicy?: { allowsFeature(name: string): boolean } };

export const mayAskForPosition = (): boolean =>
  window.isSecureContext &&
  Boolean(navigator.geolocation) &&
  (document as WithPolicy).featurePolicy?.allowsFeature('geolocation') !== false;

/** Asks for a new position. A cached one might be from where the person was before. */
export function askForPosition(): Promise<DevicePosition | 'refused' | 'no-answer'> {
  return new Promise((resolve) => {
    setTimeout(() => resolve('no-answer'), FIX_AND_QUESTION_MS);
    navigator.geolocation.getCurrentPosition(
      ({ coords: { latitude, longitude, accuracy } }) => resolve({ latitude, longitude, accuracy }),
      (error) => resolve(error.code === error.PERMISSION_DENIED ? 'refused' : 'no-answer'),
      { enableHighAccuracy: true, maximumAge: 0, timeout: FIX_MS },
    );
  });
}
