import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import '../widget/style.css';
import './demo.css';
import { Portal } from './portal.js';

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <Portal />
  </StrictMode>,
);
