import "../measure/view.js";
import { defineCalculator } from "../app/calculator.js";
import styles from "./measure.css";

defineCalculator(styles);
