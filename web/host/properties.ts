// Each attribute as a property too, as scripts and frameworks expect.

import { givableNames } from "../../wasm/generated/names.js";
import { kebabCase } from "../base/names.js";
import { isKey, keys, parameters } from "../state/state.js";
import { isOn } from "./attributes.js";

const colorProperties = ["accentColor", "backgroundColor", "textColor"];

const propertyNames = (): string[] => [
  ...givableNames,
  ...colorProperties,
  ...keys().filter((key) => !/^(first|second)/.test(key)),
];

/** A property only sets and reads its attribute, so the two can never differ. */
export function mirrorAttributes(prototype: HTMLElement, names = propertyNames()): void {
  for (const name of names) {
    const attribute = kebabCase(name);
    const isFlag = isKey(name) && parameters[name].flag;
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: HTMLElement): string | boolean | null {
        const text = this.getAttribute(attribute);
        return isFlag ? isOn(text) : text;
      },
      set(this: HTMLElement, value: unknown) {
        if (value === undefined || value === null || value === false)
          this.removeAttribute(attribute);
        else this.setAttribute(attribute, value === true ? "" : String(value));
      },
    });
  }
}

/** What a script set before the element was defined hides the mirror, until it is set again. */
export function adoptEarlyProperties(element: HTMLElement, names = propertyNames()): void {
  for (const name of names) {
    const early = Object.getOwnPropertyDescriptor(element, name);
    if (!early) continue;
    Reflect.deleteProperty(element, name);
    Reflect.set(element, name, early.value);
  }
}
