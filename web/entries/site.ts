// The script of the site.
import "./all-views.js";
import "../page/page.js";
