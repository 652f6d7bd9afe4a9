import { createLostProxy } from 'emergency-address-widget/proxy';

function mountProxy({ middlewares }) {
  const { LOST_UPSTREAM: upstream, LOST_ADDRESSES: addresses } = process.env;
  middlewares.use('/lost', createLostProxy({ upstream, addresses }).listener);
}

export default { plugins: [{ name: 'lost-proxy', configureServer: mountProxy, configurePreviewServer: mountProxy }] };
