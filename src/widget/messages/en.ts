import * as first from './en-first.js';
import type later from './en-later.js';
import * as screens from './en-screens.js';

/** The keys that every whole `Messages` object has. A new message is optional, so that none stops compiling. */
type RequiredMessages = typeof first.required & typeof screens.required;
type OptionalMessages = typeof first.optional & typeof screens.optional & typeof later;

/** Every word that the widget shows. */
export type AllMessages = RequiredMessages & OptionalMessages;
/** A language of a portal's own. English stands in for any optional key that it lacks. */
export type Messages = RequiredMessages & Partial<OptionalMessages>;

/** What the hook has before the late part. */
export default { ...first.required, ...first.optional, ...screens.required, ...screens.optional };
