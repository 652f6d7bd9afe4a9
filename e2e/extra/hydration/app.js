import { QueryClient, QueryClientProvider, useQuery } from '@tanstack/react-query';
import { EmergencyAddress } from 'emergency-address-widget';
import { createElement as h } from 'react';
import { record } from './record.js';

export const hostClient = new QueryClient();

function Page() {
  const { data } = useQuery({ queryKey: ['host'], queryFn: async () => 'The host has its own data' });
  return h(
    'form',
    null,
    h('p', null, data),
    h(EmergencyAddress, { endpoint: '/lost', name: 'new', required: true, countries: ['US', 'CA'] }),
    h(EmergencyAddress, { endpoint: '/lost', name: 'stale', record }),
  );
}

export const app = h(QueryClientProvider, { client: hostClient }, h(Page));
