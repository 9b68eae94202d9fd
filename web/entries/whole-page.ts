import "./all-views.js";
import "../page/page.js";
