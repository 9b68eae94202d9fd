// The script that a host page loads.
import "./app/calculator.js";
