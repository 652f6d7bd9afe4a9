import { pointOf } from '../../mocks/points.js';
import { TOWN } from '../../mocks/town.js';

export const POSITIONS = {
  precise: 'Pretend: precise',
  wide: 'Pretend: too wide',
  refused: 'Pretend: refused',
  real: 'This device’s own',
};
export type Pretence = keyof typeof POSITIONS;

const ACCURACY_M = { precise: 30, wide: 2000 };
const REFUSAL = { code: 1, PERMISSION_DENIED: 1 } as GeolocationPositionError;

/** Stands in for the browser's answer, so that the widget runs just as it does in a portal. Returns the undoing. */
export function pretendPosition(pretence: Pretence): (() => void) | undefined {
  const { geolocation } = navigator;
  const [house] = TOWN;
  if (pretence === 'real' || !geolocation || !house) return undefined;
  geolocation.getCurrentPosition = (answer, fail) =>
    pretence === 'refused'
      ? fail?.(REFUSAL)
      : answer({ coords: { ...pointOf(house), accuracy: ACCURACY_M[pretence] } } as GeolocationPosition);
  return () => void Reflect.deleteProperty(geolocation, 'getCurrentPosition');
}
