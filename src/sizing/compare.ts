import type { Catalogue } from "../catalogue/catalogue";
import { valueOf } from "../catalogue/property";
import type { OutputCell } from "../messages/problem";
import { resultRow } from "./results";
import { RESULT_COLUMNS } from "../reading/result-columns";
import { sizeHoist, type Sizing } from "./size-hoist";
import type { Reading } from "../reading/hoist";

const COMPARISON_COLUMNS = ["Series", ...RESULT_COLUMNS, "Mass [kg]", "Outer diameter [mm]", "Hub", "Bearing"] as const;

/** One hoist in every series, each by its own maker's method. Its own series and installed coupling play no part. */
export function compareSeries(reading: Reading, catalogue: Catalogue): Sizing[] {
  const faults = reading.faults.filter(({ field }) => field !== "series" && field !== "installed");
  const neutral: Reading = {
    ...reading,
    hoist: { ...reading.hoist, series: undefined, installed: undefined },
    faults,
  };
  return catalogue.series.map((series) => sizeHoist(neutral, series));
}

export function comparisonTable(sizings: readonly Sizing[]): OutputCell[][] {
  const rows = sizings.map((sizing) => {
    const { series, size } = sizing;
    const figures = size ? [valueOf(size, "mass"), valueOf(size, "outer_diameter")] : ["", ""];
    return [series.name, ...resultRow(sizing), ...figures, series.hub, series.bearing];
  });
  return [[...COMPARISON_COLUMNS], ...rows];
}
