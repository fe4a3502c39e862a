import { type Browser, chromium } from 'playwright-core';

export interface BrowserProgram {
  /** Absent for the browser that Playwright downloads. */
  path?: string;
  env?: Record<string, string>;
}

const COSTLY_FEATURES = [
  // Chromium builds its address bar's popups as web pages for every new profile, which takes a second of processor time.
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,WebUIReloadButton',
  // These start a new frame or process at each navigation.
  'RenderDocument,SpareRendererForSitePerProcess',
];
/** Only the last list of features counts, so ours repeats what Playwright disables. */
const DISABLED_BY_PLAYWRIGHT = [
  'AimEnabled',
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
  'SuppressFullscreenFromUnfocusedView',
  'ThirdPartyStoragePartitioning',
];

/** Playwright's own flags already turn off the sandbox, updates and background networking. No other host can be reached. */
export const launch = ({ path, env }: BrowserProgram): Promise<Browser> =>
  chromium.launch({
    executablePath: path,
    env: { ...process.env, ...env },
    args: [
      '--disable-gpu',
      '--in-process-gpu',
      '--enable-features=NetworkServiceInProcess2',
      '--disable-quic',
      `--disable-features=${[...COSTLY_FEATURES, ...DISABLED_BY_PLAYWRIGHT].join(',')}`,
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
    ],
    timeout: 45_000,
  });
