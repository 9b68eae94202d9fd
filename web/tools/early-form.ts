// The first screen without a number or a unit, from the templates that the calculator uses.

import { render } from "@lit-labs/ssr";
import { collectResultSync } from "@lit-labs/ssr/lib/render-result.js";
import { html, LitElement } from "lit";
import { capitalized } from "../../wasm/api/catalogue.js";
import { englishPart } from "../../wasm/tools/words-module.js";
import { frame } from "../app/frame.js";
import { sayIn } from "../base/words.js";
import { figureLayout, headlineLayout, noFigure } from "../common/result-layout.js";
import { slotLayout } from "../common/slot-layout.js";
import { fieldLayout } from "../controls/field-layout.js";
import { tabRow } from "../controls/layout.js";
import { measureLayout } from "../measure/layout.js";

const say = sayIn("en");
const nameOf = (quantity: string): string =>
  capitalized(englishPart("core")[`quantity.${quantity}`] ?? "");

function slot(quantity: string): unknown {
  const label = nameOf(quantity);
  const field = fieldLayout({
    id: `early-${quantity}`,
    label,
    isLabelHidden: true,
    text: "",
    symbol: "",
    message: "",
    signLabel: "",
  });
  return slotLayout(label, "", html`<div class="field">${field}</div>`);
}

function firstScreen(): unknown {
  const tabs = (["measure", "records", "plan", "learn"] as const).map((view) => ({
    label: say(`app.views.${view}`),
    isOpen: view === "measure",
    open: () => {},
  }));
  const [humidity, dewPoint] = (["relativeHumidity", "dewPoint"] as const).map((quantity) =>
    figureLayout(quantity, noFigure),
  );
  const reading = html`
    <div class="pair">${slot("dryBulb")} ${slot("wetBulb")}</div>
    ${headlineLayout(nameOf("relativeHumidity"), humidity, nameOf("dewPoint"), dewPoint)}
    <div class="if-stalled"><slot></slot></div>
  `;
  return frame({
    classes: "whole-page early",
    language: "en",
    tabs: tabRow("tabs", say("app.viewsLabel"), tabs),
    view: measureLayout(reading, ""),
  });
}

customElements.define(
  "early-form",
  class extends LitElement {
    override render = firstScreen;
  },
);

/** A declarative shadow root for `<wetbulb-calculator>`. `styles` is a `<style>` or a `<link>`. */
export function earlyForm(styles: string): string {
  const rendered = collectResultSync(render(html`<early-form></early-form>`));
  const inside = rendered.slice(rendered.indexOf("<div"), rendered.lastIndexOf("</template>"));
  // Lit's markers serve to bring markup to life, and this is replaced whole.
  return `<template shadowrootmode="open">${styles}${inside.replace(/<!--.*?-->/g, "")}</template>`;
}
