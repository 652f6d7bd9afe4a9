import { QueryClient } from '@tanstack/react-query';

/**
 * The widget has its own client, so that no address gets into a portal's cache. It is never mounted, so nothing
 * refetches by itself.
 */
export const createQueryClient = (): QueryClient =>
  new QueryClient({ defaultOptions: { queries: { retry: false, networkMode: 'always' } } });
