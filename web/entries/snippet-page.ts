// The script of the page that builds an editor's snippet.
import "./whole-element.js";
import "../page/snippet-builder.js";
