// Built with React's names pointing at Preact's compat layer.
import { createElement } from 'react';
import { createRoot, type Root } from 'react-dom/client';
import type { AddressRecord } from '../check/record/record.js';
import type { EmergencyAddressActions, EmergencyAddressProps } from '../widget/emergency-address.js';
import { Placement } from '../widget/flow/hooks/on-page.js';
import type { EmergencyAddressOptions, StepReport, WidgetError } from '../widget/options.js';
import { App } from './app.js';
import { ATTRIBUTES, PROPERTIES, optionOf, readOption } from './attributes.js';

export interface EmergencyAddressEventMap {
  'address-confirmed': CustomEvent<AddressRecord>;
  'address-withdrawn': CustomEvent<null>;
  'address-step': CustomEvent<StepReport>;
  'address-error': CustomEvent<WidgetError>;
}

export interface EmergencyAddressElement
  extends HTMLElement, Omit<EmergencyAddressOptions, 'lang' | 'onWithdraw' | 'onStep' | 'onError'> {
  name?: string;
  required?: boolean;
  helpText?: string;
  theme?: 'light' | 'dark';
  /** Empties the widget. */
  clear(): void;
}

declare global {
  interface HTMLElementTagNameMap {
    'emergency-address': EmergencyAddressElement;
  }
  // The events bubble, so they can be heard on any ancestor.
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface GlobalEventHandlersEventMap extends EmergencyAddressEventMap {}
}

let instances = 0;

function define() {
  class EmergencyAddress extends HTMLElement {
    static observedAttributes = ATTRIBUTES;
    static {
      for (const option of PROPERTIES) {
        Object.defineProperty(this.prototype, option, {
          get(this: EmergencyAddress) {
            return this.#resolved()[option];
          },
          set(this: EmergencyAddress, value: unknown) {
            this.#set(option, value);
          },
        });
      }
    }

    #options: Record<string, unknown> = {};
    #id = `emergency-address-${(instances += 1)}`;
    #root?: Root;
    #isScheduled = false;
    #placements = 0;
    #faults: string[] = [];
    #actions: { current: EmergencyAddressActions | null } = { current: null };

    clear() {
      this.#actions.current?.clear();
    }

    connectedCallback() {
      this.#placements += 1;
      // A property that was set before this script ran hides the accessor.
      for (const option of PROPERTIES.filter((each) => Object.hasOwn(this, each))) {
        this.#set(option, Reflect.get(this, option));
        Reflect.deleteProperty(this, option);
      }
      this.#schedule();
    }

    disconnectedCallback() {
      this.#schedule();
    }

    attributeChangedCallback(attribute: string) {
      this.#set(optionOf(attribute), this.getAttribute(attribute) ?? undefined);
    }

    #set(option: string, given: unknown) {
      const { value, fault } = readOption(option, given);
      this.#options[option] = value;
      if (fault) this.#faults.push(fault);
      this.#schedule();
    }

    #resolved(): Record<string, unknown> {
      const { notice: text, noticeId: id = 'notice' } = this.#options;
      return typeof text === 'string' ? { ...this.#options, notice: { id, text } } : this.#options;
    }

    #report = (error: WidgetError) => {
      const isUnhandled = this.#emit('address-error', error);
      if (isUnhandled && error.code.startsWith('bad-')) console.error(`<emergency-address>: ${error.message}`);
    };

    /** Waiting lets a move, which is a removal and an insertion, pass unnoticed. */
    #schedule() {
      if (this.#isScheduled) return;
      this.#isScheduled = true;
      queueMicrotask(() => {
        this.#isScheduled = false;
        if (this.isConnected || this.#root) this.#render();
      });
    }

    #emit<Type extends keyof EmergencyAddressEventMap>(type: Type, detail: EmergencyAddressEventMap[Type]['detail']) {
      return this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true, cancelable: true }));
    }

    #announce = (record: AddressRecord) => queueMicrotask(() => this.#emit('address-confirmed', record));

    #render() {
      const options: EmergencyAddressProps = {
        endpoint: '',
        ...this.#resolved(),
        actionsRef: this.#actions,
        onWithdraw: () => queueMicrotask(() => this.#emit('address-withdrawn', null)),
        onStep: (step) => queueMicrotask(() => this.#emit('address-step', step)),
        onError: this.#report,
      };
      for (const message of this.#faults.splice(0)) this.#report({ code: 'bad-options', message });
      if (!this.#root) this.replaceChildren();
      this.#root ??= createRoot(this);
      const app = createElement(App, { options, id: this.#id, onConfirmed: this.#announce });
      this.#root.render(createElement(Placement.Provider, { value: this.isConnected ? this.#placements : 0 }, app));
    }
  }
  customElements.define('emergency-address', EmergencyAddress);
}

// Importing it on a server, or twice, does no harm.
if (typeof customElements !== 'undefined' && !customElements.get('emergency-address')) define();
