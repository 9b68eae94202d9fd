// The script of the site.
import "../supplies/site.js";
import "./whole-page.js";
