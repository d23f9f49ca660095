import { within } from "../../common/arithmetic";
import { brief } from "../../sheet/page";
import type { Chart } from "../../sheet/sheet";
import type { Reviewed } from "./reviewed";

/** More names could not be read under their columns. */
const MOST_COLUMNS = 40;
const LONGEST_NAME = 24;
/** The upper end of each band but the last, in per cent. */
const BANDS = [25, 50, 70, 85, 100, 115, 150];

/** A column is red where it stands for an overload. */
function chartOf(
  columns: readonly { label: string; value: number; isOver: boolean }[],
): Pick<Chart, "categories" | "series"> {
  const part = (name: string, colour: string, wanted: boolean): Chart["series"][number] => ({
    name,
    colour,
    values: columns.map(({ value, isOver }) => (isOver === wanted ? value : undefined)),
  });
  return {
    categories: columns.map(({ label }) => label),
    series: [part("Within its ratings", "3F6FA8", false), part("Overloaded", "C0392B", true)],
  };
}

/** A column for each hoist, the highest first; for a large plant, the number of hoists in each band. None without a size. */
export function utilisationChart(hoists: readonly Reviewed[]): Chart | undefined {
  const sized = hoists.filter(({ utilisation }) => utilisation > 0);
  if (sized.length === 0) return undefined;
  if (sized.length <= MOST_COLUMNS) {
    const columns = sized
      .sort((a, b) => b.utilisation - a.utilisation)
      .map(({ title, utilisation: value }) => ({
        label: brief(title, LONGEST_NAME),
        value,
        isOver: !within(value, 1),
      }));
    const step = columns[0]!.value <= 2.5 ? 0.25 : undefined;
    return { title: "Utilisation of each coupling", ...chartOf(columns), format: "0%", step };
  }
  const counts = Array<number>(BANDS.length + 1).fill(0);
  for (const { utilisation } of sized) counts[BANDS.filter((end) => !within(utilisation, end / 100)).length]!++;
  const bands = counts.map((value, band) => {
    const [from = 0, to] = [BANDS[band - 1], BANDS[band]];
    return { label: `${to ? `${from} to ${to}` : `over ${from}`} %: ${value}`, value, isOver: from >= 100 };
  });
  return { title: "Number of couplings by utilisation", ...chartOf(bands), format: "#,##0" };
}
