export interface DevicePosition {
  latitude: number;
  longitude: number;
  accuracy: number;
}

const FIX_MS = 15_000;
/** The browser's own limit leaves out its question, and a question that is ignored never ends. */
const FIX_AND_QUESTION_MS = 45_000;

/** Only Chromium has this. Other browsers answer a frame that is not allowed as if the person had refused. */
type WithPolicy = Document & { featurePolicy?: { allowsFeature(name: string): boolean } };

export const mayAskForPosition = (): boolean =>
  window.isSecureContext &&
  Boolean(navigator.geolocation) &&
  (document as WithPolicy).featurePolicy?.allowsFeature('geolocation') !== false;

/** Never a remembered position, which may be that of the last place. */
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
