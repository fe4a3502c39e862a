import './styles/theme.css';
import './styles/base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { keepForOffline } from './offline/register.ts';
import { App } from './shell/App.tsx';
import { connectAddress } from './state/address.ts';
import { keepDraft } from './state/draft.ts';
import { acceptDroppedFiles } from './state/files.ts';
import { handleKey } from './state/keyboard.ts';

connectAddress();
keepDraft();
acceptDroppedFiles();
keepForOffline();
addEventListener('keydown', handleKey);

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
