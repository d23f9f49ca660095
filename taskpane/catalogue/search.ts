import { sizesByFlange, sizesBySeb } from "../../src/catalogue/equivalent";
import type { Catalogue, SeriesWithoutData } from "../../src/catalogue/catalogue";
import { findSeries, findSize, searchSizes } from "../../src/catalogue/find";
import type { Size } from "../../src/catalogue/model";
import { Problem } from "../../src/messages/problem";
import { FIELD } from "../../src/reading/fields";
import { optionalQuantity } from "../../src/reading/inputs";
import { failuresOf } from "../../src/sizing/checks";
import { nameKey } from "../../src/common/text";
import { entered } from "../form/entered";

export const NO_QUERY = {
  text: "",
  maker: "",
  hub: "",
  torque: "",
  radialLoad: "",
  shaft: "",
  spigot: "",
  boltCircle: "",
  seb: "",
};

/** As typed; "" asks for nothing. */
export type Query = Readonly<typeof NO_QUERY>;

const READERS = {
  torque: optionalQuantity("Torque", FIELD.designTorqueNm.measure!),
  radialLoad: optionalQuantity("Radial load", FIELD.radialLoadN.measure!),
  shaft: optionalQuantity("Shaft diameter", FIELD.shaftMm.measure!),
  spigot: optionalQuantity("Spigot", FIELD.drumDiameterMm.measure!),
  boltCircle: optionalQuantity("Bolt circle", FIELD.drumDiameterMm.measure!),
};

export type Figure = keyof typeof READERS;

export interface Found {
  readonly sizes: readonly Size[];
  readonly withoutData: readonly SeriesWithoutData[];
  /** The size that the text names in full, or the only one found. */
  readonly best?: Size;
  /** Why nothing is found. */
  readonly message?: string;
}

export function errorIn(query: Query, figure: Figure): string | undefined {
  return entered(query[figure], READERS[figure]).error;
}

export function search(query: Query, catalogue: Catalogue): Found {
  // Leaving a bad filter out would list sizes that do not meet it.
  if ((Object.keys(READERS) as Figure[]).some((figure) => errorIn(query, figure))) {
    return { sizes: [], withoutData: [], message: "Mend the filter that is marked." };
  }
  const value = (figure: Figure): number => entered(query[figure], READERS[figure]).value ?? 0;
  const [torqueNm, radialLoadN, shaftMm] = [value("torque"), value("radialLoad"), value("shaft")];
  const demand = { torqueNm, radialLoadN, shaftMm, corrected: false, serviceFactor: 0 };
  const onFlange = sizesByFlange(catalogue, value("spigot"), value("boltCircle"));
  const onSeb = query.seb ? sizesBySeb(catalogue, query.seb) : onFlange;

  const exact = findSize(catalogue, query.text);
  const named = sizesNamed(query.text, exact, catalogue);
  const sizes = named.filter(
    (size) =>
      [size.series.maker.name, ""].includes(query.maker) &&
      [size.series.hub, ""].includes(query.hub) &&
      failuresOf(size, demand) === 0 &&
      onFlange.includes(size) &&
      onSeb.includes(size),
  );
  const needsData = Object.entries(query).some(([name, text]) => name !== "text" && name !== "maker" && text.trim());
  const withoutData = catalogue.seriesWithoutData.filter(
    ({ maker, name }) =>
      !needsData && [maker.name, ""].includes(query.maker) && nameKey(maker.name + name).includes(nameKey(query.text)),
  );
  const why = named.length === 0 && exact instanceof Problem ? exact.message : "No size meets all the filters.";
  return {
    sizes,
    withoutData,
    best: sizes.length === 1 ? sizes[0] : sizes.find((size) => size === exact),
    message: sizes.length + withoutData.length === 0 ? why : undefined,
  };
}

/** A maker's other names are known only in full. */
function sizesNamed(text: string, exact: Size | Problem, catalogue: Catalogue): readonly Size[] {
  const containing = searchSizes(catalogue, text);
  if (containing.length > 0) return containing;
  if (!(exact instanceof Problem)) return [exact];
  const series = findSeries(catalogue, text);
  return series instanceof Problem ? [] : series.sizes;
}
