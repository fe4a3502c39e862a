import './styles/site.css';
import '../react/styles/theme.css';
import '../react/styles/base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { ViewerProvider } from '../react/hooks/viewer.tsx';
import { workerPool } from '../viewer/site-pool.ts';
import { createViewer } from '../viewer/viewer.ts';
import { keepForOffline } from './offline/register.ts';
import { connectChase, instead } from './pages/chase/link.ts';
import { App } from './shell/App.tsx';
import { connectAddress } from './shell/address.ts';

const chase = createViewer(workerPool);
connectChase(chase);
connectAddress((reason) => chase.notify(instead(reason)));
keepForOffline(chase);

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <ViewerProvider viewer={chase}>
      <App />
    </ViewerProvider>
  </StrictMode>,
);
