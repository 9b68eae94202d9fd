// The views of the whole product, in the order of their tabs. A smaller build lists fewer.
import "../measure/view.js";
import "../records/view.js";
import "../plan/view.js";
import "../learn/view.js";
