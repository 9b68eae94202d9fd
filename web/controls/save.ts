import { html, render } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";

export function saveFile(name: string, content: Blob): void {
  const link = Object.assign(document.createElement("a"), {
    href: URL.createObjectURL(content),
    download: name,
  });
  link.click();
  // Safari reads the blob some time after the click.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export const saveSvg = (name: string, svg: string): void =>
  saveFile(`${name}.svg`, new Blob([svg], { type: "image/svg+xml" }));

/** The byte-order mark makes Excel read it as UTF-8. */
export const csvFile = (...parts: BlobPart[]): Blob =>
  new Blob(["\uFEFF", ...parts], { type: "text/csv" });

export const saveCsv = (name: string, ...parts: BlobPart[]): void =>
  saveFile(`${name}.csv`, csvFile(...parts));

/** Opens a phone's share sheet, or else saves the file. Returns false if the user backed out. */
export async function shareFile(name: string, content: Blob): Promise<boolean> {
  const files = [new File([content], name.replace(/[\\/:*?"<>|]/g, "-"), { type: content.type })];
  if (matchMedia("(pointer: coarse)").matches && navigator.canShare?.({ files })) {
    try {
      await navigator.share({ files });
      return true;
    } catch (error) {
      // Android shares only some kinds of file, and says so only when asked to.
      if ((error as Error).name === "AbortError") return false;
    }
  }
  saveFile(name, content);
  return true;
}

function paint(canvas: CanvasRenderingContext2D, shape: Element): void {
  const attribute = (name: string, otherwise = ""): string => shape.getAttribute(name) ?? otherwise;
  const size = (name: string): number => Number(attribute(name));
  canvas.fillStyle = attribute("fill");
  canvas.globalAlpha = Number(attribute("opacity", "1"));
  if (shape.localName === "text") {
    canvas.font = `${attribute("font-weight")} ${size("font-size")}px ${shape.closest("svg")?.getAttribute("font-family")}`;
    canvas.textAlign = attribute("text-anchor", "start").replace(
      "middle",
      "center",
    ) as CanvasTextAlign;
    canvas.fillText(shape.textContent ?? "", size("x"), size("y"));
    return;
  }
  const path = new Path2D(attribute("d"));
  if (shape.localName === "circle") path.arc(size("cx"), size("cy"), size("r"), 0, 7);
  if (attribute("fill") !== "none") {
    canvas.fill(path);
    return;
  }
  canvas.strokeStyle = attribute("stroke");
  canvas.lineWidth = size("stroke-width");
  canvas.setLineDash(attribute("stroke-dasharray").split(" ").filter(Boolean).map(Number));
  canvas.stroke(path);
}

/** Paints the core's three kinds of shape itself, since a strict policy forbids loading any image. */
export function savePng(name: string, svg: string): void {
  // Through Lit, whose policy a page that requires Trusted Types allows already.
  const holder = document.createElement("div");
  render(
    html`
      ${unsafeHTML(svg)}
    `,
    holder,
  );
  const image = holder.querySelector("svg") as SVGSVGElement;
  const sharpness = 2;
  const element = document.createElement("canvas");
  element.width = sharpness * Number(image.getAttribute("width"));
  element.height = sharpness * Number(image.getAttribute("height"));
  const canvas = element.getContext("2d") as CanvasRenderingContext2D;
  canvas.scale(sharpness, sharpness);
  canvas.lineJoin = "round";
  for (const shape of image.querySelectorAll("path, circle, text")) paint(canvas, shape);
  element.toBlob((blob) => blob && saveFile(`${name}.png`, blob));
}

/** Returns false where the clipboard is refused, or missing, as over plain http. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}
