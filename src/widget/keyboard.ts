export type Key = Pick<KeyboardEvent, 'key' | 'altKey' | 'keyCode' | 'preventDefault' | 'stopPropagation'>;

/** The key code of any key that an input method is using. */
export const COMPOSING = 229;

export const TEXT_INPUT = { type: 'text', enterKeyHint: 'go', spellCheck: false } as const;
