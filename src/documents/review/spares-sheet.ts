import type { Size } from "../../catalogue/model";
import { supplierOf } from "../../catalogue/own";
import { counted, shortList } from "../../common/text";
import type { TwoDirections } from "../../reading/hoist";
import { REVIEW_SHEETS } from "../../reading/result-columns";
import { brief } from "../../sheet/page";
import type { Sheet } from "../../sheet/sheet";
import type { Details } from "../title-block";
import { type Column, listing } from "./listing";
import { orderFor, type Reviewed } from "./reviewed";

/** Couplings that can stand in for each other: a hub is bored to its shaft, and a wear indicator marked for its directions. */
interface Spare {
  readonly size: Size;
  readonly shaftMm: number;
  readonly twoDirections: TwoDirections;
  readonly inService: Reviewed[];
  readonly toOrder: Reviewed[];
}

/** More would not fit into a row. The sheet Hoists has them all. */
const MOST_NAMED = 40;
const NOT_GIVEN = "not given";

function namesOf(hoists: readonly Reviewed[]): string {
  const named = ({ title, drums }: Reviewed): string =>
    brief(title, 60) + (drums > 1 ? ` (one of ${drums} drums)` : "");
  return shortList(
    hoists.map((hoist, index) => (index < MOST_NAMED ? named(hoist) : "")),
    MOST_NAMED,
  );
}

function remarksOn({ size, inService, toOrder }: Spare): string {
  const on = (text: string, hoists: readonly Reviewed[]): string[] =>
    hoists.length > 0 ? [`${text}: ${namesOf(hoists)}.`] : [];
  return [
    ...on(
      "Needs a new drum flange",
      toOrder.filter(({ replacement }) => "reason" in replacement!),
    ),
    ...on(
      "Confirm before ordering",
      toOrder.filter(({ doubts, isReplacementDoubted }) => isReplacementDoubted || doubts.length > 0),
    ),
    ...on(
      "Too weak, so no spare for",
      inService.filter(({ replacement }) => replacement && replacement.kind !== "same size"),
    ),
    ...on(
      "The bore is in doubt",
      inService.filter(({ status, governedBy }) => status === "FAILS" && governedBy.includes("bore")),
    ),
    ...on(
      "Load not checked",
      inService.filter(({ status }) => status === "INPUT ERROR"),
    ),
    ...(size.series.maker.isOwn ? ["From your own catalogue."] : []),
  ].join(" ");
}

const COLUMNS: readonly Column<Spare>[] = [
  { heading: "Coupling", width: 15, cell: ({ size }) => size.designation },
  { heading: "Maker", width: 12, cell: ({ size }) => supplierOf(size.series) },
  { heading: "Bore [mm]", width: 10, format: "General", cell: ({ shaftMm }) => shaftMm || NOT_GIVEN },
  {
    heading: "Two load directions",
    width: 11,
    cell: ({ twoDirections }) => (twoDirections === "unknown" ? NOT_GIVEN : twoDirections),
  },
  { heading: "In service", width: 9, format: "0", cell: ({ inService }) => inService.length },
  { heading: "To order now", width: 9, format: "0", cell: ({ toOrder }) => toOrder.length },
  { heading: "In service on", width: 36, cell: ({ inService }) => namesOf(inService) },
  { heading: "To order for", width: 26, cell: ({ toOrder }) => namesOf(toOrder) },
  { heading: "Remarks", width: 40, cell: remarksOn },
];

function sparesOf(hoists: readonly Reviewed[], sizes: readonly Size[]): Spare[] {
  const spares = new Map<string, Spare>();
  const spareFor = (size: Size, { shaftMm: given, twoDirections }: Reviewed): Spare => {
    const shaftMm = Number(given.toFixed(3));
    const key = `${shaftMm} ${twoDirections} ${size.designation}`;
    if (!spares.has(key)) spares.set(key, { size, shaftMm, twoDirections, inService: [], toOrder: [] });
    return spares.get(key)!;
  };
  for (const hoist of hoists) {
    const order = orderFor(hoist);
    if (hoist.installed) spareFor(hoist.installed, hoist).inService.push(hoist);
    if (order) spareFor(order, hoist).toOrder.push(hoist);
  }
  const places = new Map(sizes.map((size, place) => [size, place]));
  return [...spares.values()].sort(
    (a, b) =>
      places.get(a.size)! - places.get(b.size)! ||
      a.shaftMm - b.shaftMm ||
      a.twoDirections.localeCompare(b.twoDirections),
  );
}

export function sparesSheet(hoists: readonly Reviewed[], details: Details): Sheet {
  const leftOut = (text: string, test: (hoist: Reviewed) => boolean): string[] => {
    const some = hoists.filter(test);
    return some.length > 0 ? [`${text}, ${counted(some.length, "hoist")}: ${namesOf(some)}.`] : [];
  };
  const notes = [
    "One coupling is counted for each hoist. Those to order now replace the ones that are overloaded or worn out.",
    ...leftOut("To replace, but no size is known to order", (hoist) => {
      const needsOne = hoist.isWornOut || (hoist.status === "FAILS" && hoist.governedBy !== "bore");
      return needsOne && !orderFor(hoist);
    }),
    ...leftOut(
      "Not counted, since the installed coupling is not known",
      ({ isInstalled, installed }) => isInstalled && !installed,
    ),
    ...leftOut("Not counted, since no installed coupling is named", ({ isInstalled }) => !isInstalled),
  ];
  return listing(REVIEW_SHEETS[2], notes, COLUMNS, sparesOf(hoists, details.catalogue.sizes), details);
}
