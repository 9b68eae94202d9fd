import "./all-views.js";
import { defineElement } from "../host/home.js";
import styles from "./all-views.css";

defineElement(styles);

// The site's embed.html is a host page too, and so needs no script of its own to be cached.
if (document.querySelector("wetbulb-snippet-builder")) import("../page/builder/builder.js");
