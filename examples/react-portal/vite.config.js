import { createLostProxy } from 'emergency-address-widget/proxy';

function mountProxy({ middlewares }) {
  middlewares.use('/lost', createLostProxy({ upstream: process.env.LOST_UPSTREAM }).listener);
}

export default { plugins: [{ name: 'lost-proxy', configureServer: mountProxy, configurePreviewServer: mountProxy }] };
