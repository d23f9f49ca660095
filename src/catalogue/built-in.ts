import { MAKER_FILES, SERIES_FILES } from "../../catalogues";
import { type Catalogue, loadCatalogue } from "./catalogue";

/** The catalogue that ships with the product. Only the front ends import it, and pass it to the core. */
export const BUILT_IN: Catalogue = loadCatalogue(MAKER_FILES, SERIES_FILES);
