import type { ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import type { StepInfo } from '../react/public/props.ts';
import { orMistake } from '../react/public/read-props.ts';
import { SHEET, SheetIsAdopted } from '../react/public/sheet.ts';
import { PUBLIC_MODULES } from '../viewer/worker/public-modules.ts';
import { type Lease, serveIfWorker, sharedBackend } from './backend.ts';
import type { Description } from './description.ts';
import layout from './element.css?inline';
import { containKeys } from './host-keys.ts';
import { themeAround, themeProbe } from './host-theme.ts';
import { Placeholder, Printout } from './Resting.tsx';
import { View } from './View.tsx';

/** An element starts when it comes this near to the window. */
const MARGIN = '200px';
const PRINT_EVENTS = ['beforeprint', 'afterprint'];

function createSurface(className: string): { node: HTMLElement; show(content: ReactNode): void } {
  const node = Object.assign(document.createElement('div'), { className });
  const root = createRoot(node);
  return { node, show: (content) => root.render(<SheetIsAdopted value={true}>{content}</SheetIsAdopted>) };
}

/** Defines the element, unless there is no page or it is defined already. In one of its own workers it serves the page. */
export function define(tag: string, attributes: string[], describe: (element: Element) => Description): void {
  serveIfWorker(PUBLIC_MODULES);
  if (!globalThis.customElements || customElements.get(tag)) return;
  const leaseBackend = sharedBackend(PUBLIC_MODULES);
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(SHEET + layout);

  class ChaseElement extends HTMLElement {
    static observedAttributes = attributes;

    readonly #screen = createSurface('frame');
    readonly #paper = createSurface('frame paper');
    readonly #probe = themeProbe(() => this.#update());
    readonly #sight = new IntersectionObserver((entries) => this.#see(entries), { rootMargin: MARGIN });
    readonly #text = new MutationObserver(() => this.#change());
    #lease?: Lease;
    #description?: Description | string;
    #changed = true;
    #queued = false;
    #inSight = false;
    #seeks = 0;
    /** How often the step had been set when the attributes were last read. */
    #seeksRead = 0;
    #step?: number;

    constructor() {
      super();
      const shadow = this.attachShadow({ mode: 'open' });
      shadow.adoptedStyleSheets = [sheet];
      shadow.append(this.#probe, this.#paper.node, this.#screen.node);
      containKeys(shadow);
      this.#text.observe(this, { childList: true, characterData: true, subtree: true });
    }

    /** The step shown, once there is one. Setting it sets the attribute. */
    get step(): number | undefined {
      return this.#step;
    }

    set step(step: number) {
      this.setAttribute('step', String(step));
    }

    connectedCallback(): void {
      // A step that was set before the script arrived hides the accessor.
      const early = Object.getOwnPropertyDescriptor(this, 'step');
      if (early && Reflect.deleteProperty(this, 'step')) this.step = early.value;
      this.#sight.observe(this);
      for (const type of PRINT_EVENTS) addEventListener(type, this.#print);
      this.#update();
    }

    disconnectedCallback(): void {
      // An element that is only being moved keeps its run and its step.
      queueMicrotask(() => this.isConnected || this.#stop());
    }

    attributeChangedCallback(name: string): void {
      if (name === 'step') this.#seeks++;
      this.#change();
    }

    #see(entries: IntersectionObserverEntry[]): void {
      this.#inSight = entries[entries.length - 1].isIntersecting;
      this.#update();
    }

    #change(): void {
      this.#changed = true;
      this.#update();
    }

    /** Changes that are made together start one run. Out of sight they wait. */
    async #update(): Promise<void> {
      if (this.#queued || !this.isConnected) return;
      if (this.#inSight) this.#lease ??= leaseBackend();
      const lease = this.#lease;
      this.#queued = true;
      const backend = await lease?.backend;
      if (lease !== this.#lease) return;
      this.#queued = false;
      if (backend && this.#changed && this.#inSight) {
        this.#description = this.#read();
        this.#seeksRead = this.#seeks;
        this.#changed = false;
      }
      this.#screen.show(
        backend && this.#description ? (
          <View
            description={this.#description}
            backend={backend}
            hostTheme={themeAround(this.#probe)}
            seeks={this.#seeksRead}
            inSight={this.#inSight}
            onStepChange={this.#report}
          />
        ) : (
          <Placeholder description={this.#read()} />
        ),
      );
    }

    #read(): Description | string {
      return orMistake(() => describe(this));
    }

    readonly #print = ({ type }: Event): void => {
      const isBehind = type === 'beforeprint' && this.#changed;
      this.#paper.show(isBehind && <Printout description={this.#read()} hostTheme={themeAround(this.#probe)} />);
    };

    readonly #report = (step: number, info: StepInfo): void => {
      this.#step = step;
      this.dispatchEvent(new CustomEvent('stepchange', { bubbles: true, composed: true, detail: { step, ...info } }));
    };

    #stop(): void {
      this.#sight.disconnect();
      for (const type of PRINT_EVENTS) removeEventListener(type, this.#print);
      this.#screen.show(null);
      this.#lease?.release();
      this.#lease = this.#description = this.#step = undefined;
      this.#inSight = this.#queued = false;
      this.#changed = true;
    }
  }

  customElements.define(tag, ChaseElement);
}
