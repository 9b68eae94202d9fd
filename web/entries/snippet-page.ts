// The script of the page that builds an editor's snippet.
import "../supplies/element.js";
import "./whole-element.js";
import "../page/snippet-builder.js";
