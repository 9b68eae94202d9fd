import "../measure/view.js";
import { defineElement } from "../host/home.js";
import styles from "./measure.css";

defineElement(styles);
