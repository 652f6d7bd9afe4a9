import { QueryClient } from '@tanstack/react-query';

/** The widget's own, so that a portal's cache holds no address. It is never mounted, so nothing refetches by itself. */
export const createQueryClient = (): QueryClient =>
  new QueryClient({ defaultOptions: { queries: { retry: false, networkMode: 'always' } } });
