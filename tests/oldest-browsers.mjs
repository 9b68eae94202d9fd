// Holds the page and the library to the oldest browsers: the source by MDN's table of APIs, and the
// built scripts by their syntax. Run by itself, it checks this checkout.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { parse } from "acorn";
import ts from "typescript";
import { oldestBrowsers } from "../wasm/tools/browsers.ts";

const { api, javascript } = createRequire(import.meta.url)("@mdn/browser-compat-data");

/** By file: the newer APIs that it uses only where they are there. */
const guarded = {
  "wasm/api/compile.ts": /Stream/,
  "web/controls/save.ts": /share$/i,
  "web/controls/stage.ts": /fullscreen/i,
  "web/host/isolate.ts": /StyleSheet/,
  "web/records/logger/report/paper.ts": /StyleSheet/,
  "web/storage/persistence.ts": /storage/i,
  "web/storage/store.ts": /BroadcastChannel/,
};

const isLater = (version, than) => version.localeCompare(than, "en", { numeric: true }) > 0;

function lacking(feature) {
  return Object.entries(oldestBrowsers).flatMap(([browser, oldest]) => {
    const statements = [feature?.__compat?.support[browser] ?? []].flat();
    const hasIt = ({ version_added: added, prefix, flags, alternative_name: otherName }) =>
      added && !prefix && !flags && !otherName && !isLater(added.replace("≤", ""), oldest);
    return statements.length === 0 || statements.some(hasIt) ? [] : `${browser} ${oldest}`;
  });
}

const isBuiltIn = (symbol) =>
  symbol?.declarations?.some((node) =>
    /typescript\/lib\/lib\./.test(node.getSourceFile().fileName),
  );

/** MDN's names for a type and for those that it extends. */
function ownersOf(type, checker) {
  if (type.isUnionOrIntersection()) return type.types.flatMap((part) => ownersOf(part, checker));
  const apparent = checker.getApparentType(type);
  if (checker.isArrayLikeType(apparent) && !/\dArray$/.test(apparent.symbol?.name ?? ""))
    return ["Array"];
  const name = (apparent.symbol?.name ?? "")
    .replace(/^Readonly|Constructor$/g, "")
    .replace(/^\w+\dArray$/, "TypedArray")
    .replace(/^\w+Iterator$/, "Iterator");
  const bases = (apparent.target ?? apparent).getBaseTypes?.() ?? [];
  return [name, ...bases.flatMap((base) => ownersOf(base, checker))];
}

/** The name and MDN's entry of the built-in that an identifier stands for. */
function featureAt(node, checker) {
  if (!ts.isIdentifier(node) || !isBuiltIn(checker.getSymbolAtLocation(node))) return undefined;
  const { parent, text } = node;
  if (ts.isTypeNode(parent)) return undefined;
  if (!ts.isPropertyAccessExpression(parent) || parent.name !== node)
    return [text, api[text] ?? api.Window[text] ?? javascript.builtins[text]];
  const { expression } = parent;
  for (const owner of [
    expression.getText(),
    ...ownersOf(checker.getTypeAtLocation(expression), checker),
  ]) {
    const members = api[owner] ?? javascript.builtins[owner] ?? javascript.builtins.Intl[owner];
    const feature = members?.[text] ?? members?.[`${text}_static`];
    if (feature) return [`${owner}.${text}`, feature];
  }
  return undefined;
}

/** A sentence for each use of an API that one of the browsers lacks. */
export function apiFaults(paths) {
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, ".");
  const program = ts.createProgram(paths, { ...options, types: [] });
  const checker = program.getTypeChecker();
  const faults = new Set();
  for (const path of paths) {
    const visit = (node) => {
      const [name, feature] = featureAt(node, checker) ?? [];
      const browsers = lacking(feature);
      if (browsers.length > 0 && !guarded[path]?.test(name))
        faults.add(`${path}: ${name} is not in ${browsers.join(", ")}`);
      ts.forEachChild(node, visit);
    };
    visit(program.getSourceFile(path));
  }
  return [...faults];
}

/** esbuild lowers all else. A pattern that it cannot lower it leaves to fail when it is used. */
export function syntaxFaults(code, sourceType = "module") {
  const faults = [];
  const onToken = ({ type, value }) => {
    const text = type.label === "regexp" ? value.pattern : value;
    if (typeof text === "string" && /\(\?<[=!]/.test(text)) faults.push(`a lookbehind: ${text}`);
    if (type.label === "regexp" && value.flags.includes("v")) faults.push(`the flag v: ${text}`);
  };
  try {
    parse(code, { ecmaVersion: 2022, sourceType, onToken });
  } catch (error) {
    faults.push(error.message);
  }
  return faults;
}

const filesUnder = (folder, pattern) =>
  readdirSync(folder, { recursive: true })
    .map((path) => `${folder}/${path}`)
    .filter((path) => pattern.test(path));

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  const sources = ["web", "wasm/api"]
    .flatMap((folder) => filesUnder(folder, /\.ts$/))
    .filter((path) => !/^web\/(tools|service-worker)\//.test(path));
  const faults = [
    ...apiFaults(sources),
    ...filesUnder("dist", /\.m?js$/).flatMap((path) =>
      syntaxFaults(readFileSync(path, "utf8")).map((fault) => `${path} has ${fault}`),
    ),
  ];
  for (const fault of faults) console.error(fault);
  process.exitCode = faults.length > 0 ? 1 : 0;
}
