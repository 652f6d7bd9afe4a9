import type { Building } from '../../lookup/building.js';
import { lookUpBuildings, type LookUpOptions, type PartlyTyped } from '../../lookup/client.js';
import { withDeadline } from '../../lost/deadline.js';
import { LostFailure } from '../../lost/failure.js';

/** A look-up that runs beside the first query. */
export interface Consultation {
  /** What it has found within `patience` milliseconds from now. One that is slow or fails has found nothing. */
  within(patience: number): Promise<Building[]>;
  cancel(): void;
}

export function consultList(
  typed: PartlyTyped,
  options: LookUpOptions,
  onFailure?: (failure: LostFailure) => void,
): Consultation {
  const controller = new AbortController();
  const found = lookUpBuildings(typed, { ...options, signal: controller.signal }, true).catch((error: unknown) => {
    if (error instanceof LostFailure) onFailure?.(error);
    return [];
  });
  const { signal } = options;
  return {
    within: (timeout) =>
      withDeadline({ signal, timeout }, () => found).catch(() => {
        signal?.throwIfAborted();
        return [];
      }),
    cancel: () => controller.abort(),
  };
}
