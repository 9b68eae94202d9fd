// Imported only when needed, since fflate builds its tables as it loads.
export { inflateSync } from "fflate";
