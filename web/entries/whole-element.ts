import "./all-views.js";
import { defineElement } from "../host/home.js";
import styles from "./all-views.css";

defineElement(styles);
