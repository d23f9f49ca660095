import type { Catalogue } from "../catalogue/catalogue";
import { shareFlange } from "../catalogue/equivalent";
import { valueOf } from "../catalogue/property";
import { remark } from "../messages/finding";
import type { OutputCell } from "../messages/problem";
import { resultRow } from "./results";
import { RESULT_COLUMNS } from "../reading/result-columns";
import { sizeHoist, type Sizing } from "./size-hoist";
import type { Reading } from "../reading/hoist";

const COMPARISON_COLUMNS = ["Series", ...RESULT_COLUMNS, "Mass [kg]", "Outer diameter [mm]", "Hub", "Bearing"] as const;

const OF_THE_INSTALLED: readonly (string | undefined)[] = ["series", "installed", "wearMm", "twoDirections"];

/** One hoist in every series, each by its own maker's method. An installed coupling only marks the sizes on its flange. */
export function compareSeries(reading: Reading, catalogue: Catalogue): Sizing[] {
  const faults = reading.faults.filter(({ field }) => !OF_THE_INSTALLED.includes(field));
  const { installed } = reading.hoist;
  const neutral: Reading = {
    ...reading,
    hoist: { ...reading.hoist, series: undefined, installed: undefined, wearMm: 0 },
    faults,
  };
  return catalogue.series.map((series) => {
    const sizing = sizeHoist(neutral, series);
    if (!installed || !sizing.size || !shareFlange(sizing.size, installed)) return sizing;
    return {
      ...sizing,
      remarks: [remark("onInstalledFlange", { installed: installed.designation }), ...sizing.remarks],
    };
  });
}

export function comparisonTable(sizings: readonly Sizing[], catalogue: Catalogue): OutputCell[][] {
  const rows = sizings.map((sizing) => {
    const { series, size } = sizing;
    const figures = size ? [valueOf(size, "mass"), valueOf(size, "outer_diameter")] : ["", ""];
    return [series.name, ...resultRow(sizing, catalogue), ...figures, series.hub, (size ?? series).bearing];
  });
  return [[...COMPARISON_COLUMNS], ...rows];
}
