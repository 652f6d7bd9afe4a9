import { QueryClient } from '@tanstack/react-query';

/**
 * The widget has its own React Query client, so that no address gets into a portal's cache. The client's `mount()` is
 * never called, so nothing is refetched when the window regains focus or the network returns.
 */
export const createQueryClient = (): QueryClient =>
  new QueryClient({ defaultOptions: { queries: { retry: false, networkMode: 'always' } } });
