/** Looks within the widget, since `document.getElementById` sees nothing inside a shadow root. */
export const findById = <T extends HTMLElement>(root: Element | null, id: string): T | null | undefined =>
  root?.querySelector<T>(`[id="${id}"]`);
