// <wetbulb-board>. On a server, which has no document, it does nothing.
import "../supplies/board.js";

if (globalThis.document) import("../board/board.js");
