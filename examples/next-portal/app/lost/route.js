import { createLostProxy } from 'emergency-address-widget/proxy';

let proxy;

export function POST(request) {
  // Made at the first request, so that `next build` needs no upstream.
  proxy ??= createLostProxy({
    upstream: process.env.LOST_UPSTREAM,
    addresses: process.env.LOST_ADDRESSES,
    // The last entry is the one that your load balancer added. A signed-in account's id is better still.
    clientKey: ({ headers }) => headers.get('x-forwarded-for')?.split(',').at(-1).trim(),
  });
  return proxy(request);
}
