// The board: the whole core, and the words that it and the reader need, are in its script.

import "../../wasm/generated/board-languages.js";
import "../../wasm/generated/board-words.js";
import { edition } from "../../wasm/generated/whole.js";
import { useSupply } from "../base/supply.js";
import { coresFrom } from "./shared.js";

useSupply({ ...coresFrom(edition), words: async () => {}, workerAddress: () => undefined });
