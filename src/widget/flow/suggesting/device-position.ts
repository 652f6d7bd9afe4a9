export interface DevicePosition {
  latitude: number;
  longitude: number;
  accuracy: number;
}

const FIX_MS = 15_000;
/**
 * The browser's own timeout does not run during the permission prompt, which the person may never answer. This limit
 * covers the prompt and finding the position together.
 */
const FIX_AND_QUESTION_MS = 45_000;

/**
 * Only Chromium can say whether the page's policy allows geolocation. In other browsers, a block by that policy looks
 * the same as a refusal by the person.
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
