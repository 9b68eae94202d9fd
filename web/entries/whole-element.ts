import "./all-views.js";
import "../app/calculator.js";
