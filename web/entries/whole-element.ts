import "./all-views.js";
import { defineCalculator } from "../app/calculator.js";
import styles from "./all-views.css";

defineCalculator(styles);
