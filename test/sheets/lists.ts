export { listIn, listOf } from "../support/reading";
