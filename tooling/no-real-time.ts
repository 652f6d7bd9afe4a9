import { afterEach, beforeEach, vi } from 'vitest';

// A time limit in the code must not run out because the machine is busy. A test that needs time to pass advances it.
beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
afterEach(() => void vi.useRealTimers());
