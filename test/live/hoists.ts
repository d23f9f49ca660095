import { BUILT_IN } from "../../src/catalogue/built-in";
import type { Cell } from "../../src/common/cells";
import { LIVE_FIELDS } from "../../src/documents/live/fields";
import { FIELDS, headerOf } from "../../src/reading/fields";
import { readForm, toForm } from "../../src/reading/form";
import type { FieldKey } from "../../src/reading/hoist";
import { EXAMPLE_B } from "../sheets/hoists";

const { makers: MAKERS, series: SERIES } = BUILT_IN;

export type Typed = Partial<Record<FieldKey, Cell>>;

export const gridOf = (hoists: readonly Typed[]): Cell[][] => [
  FIELDS.map(headerOf),
  ...hoists.map((hoist) => FIELDS.map(({ key }) => hoist[key] ?? null)),
];

/** As the workbook takes it: in plain numbers. */
export const EXAMPLE: Typed = { ...EXAMPLE_B, payloadKg: 20000, shaftMm: null };

const GROUPS = "M1,M2,M3,M4,M5,M6,M7,M8,m 6,1Em,1Dm,1Cm,1Bm,1 Am,FEM 2m,3m,4m,5m,IB,IA,II,III,IV,V,2m (M5),ISO M7";
const SERIES_NAMES = [...SERIES, ...SERIES, ...MAKERS].map(({ name }) => name);

/** Hoists that use every column, with the gaps, spellings and contradictions of real lists. The same for a seed. */
export function seededHoists(count: number, seed: number): Typed[] {
  const random = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const pick = <T>(items: readonly T[]) => items[Math.floor(random() * items.length)]!;
  const about = (value: number, spread: number) => Number((value * spread ** (2 * random() - 1)).toPrecision(4));
  const chance = (share: number) => random() < share;
  const maybe = (share: number, cell: Cell) =>
    chance(share) ? cell : pick([null, null, null, null, 0, "-", "–", " "]);

  return Array.from({ length: count }, (_, index): Typed => {
    const seriesName = pick(SERIES_NAMES);
    const series = SERIES.find(({ name }) => name === seriesName) ?? pick(SERIES);
    // The loads scatter around one size's ratings, so that each check gets to govern.
    const size = pick(series.sizes);
    const ropes = pick([1, 1, 2, 2, 2, 4]);
    const ratio = chance(0.94) ? pick([1, 2, 3, 4, 5, 6, 7, 8]) : pick([2.5, 9, 14, 15]);
    const ropeN = about(size.radialLoadN * (ropes > 1 ? 1.4 : 0.8), 1.6);
    const drumTorqueNm = about(size.torqueNm * 0.45, 1.7);
    const drumMm = about((2000 * drumTorqueNm) / ropeN, 1.05);
    const [motorRpm, gearRatio] = [pick([740, 985, 1475]), about(60, 3)];
    const rpm = motorRpm / gearRatio;
    const powerKw = (drumTorqueNm * rpm) / 9550;
    const byFalls = chance(0.3);
    const placed = chance(ropes === 1 ? 0.75 : 0.05);
    const sparse = chance(0.25);
    const usual = sparse ? 0.6 : 0.985;
    const rare = sparse ? 0.55 : 0.12;
    return {
      name: `Hoist ${index + 1}`,
      payloadKg: maybe(usual, about((ropeN * ratio) / 11, 1.02)),
      tackleMassKg: maybe(0.85, about(20 + (ropeN * ratio) / 200, 1.02) + 1),
      drumMassKg: maybe(usual, about(ropeN / 100, 2)),
      reevingRatio: maybe(byFalls ? 0.1 : usual, ratio),
      falls: maybe(byFalls ? 1 : 0, Math.ceil(ratio * ropes) - (chance(0.04) ? 1 : 0)),
      ropes: maybe(placed && ropes === 1 ? 0.5 : usual, ropes),
      efficiency: maybe(0.15, about(0.9, 1.1)),
      bearings: maybe(0.3, pick(["roller", "slide", "Slide", "Gleitlager"])),
      drumDiameterMm: maybe(usual, drumMm),
      drumSpeedRpm: maybe(rare, about(rpm, 1.1)),
      motorPowerKw: maybe(usual * 0.9, about(powerKw, 1.3)),
      usedPowerKw: maybe(rare, about(powerKw, 1.15)),
      motorSpeedRpm: maybe(usual * 0.9, motorRpm),
      gearRatio: maybe(usual, gearRatio),
      liftingSpeedMPerMin: maybe(0.4, about((Math.PI * drumMm * rpm) / 1000 / ratio, 1.1)),
      driveGroup: maybe(usual * 0.92, chance(0.95) ? pick(GROUPS.split(",")) : about(1.6, 1.4)),
      serviceFactor: maybe(rare, chance(0.9) ? about(1.75, 1.5) : pick(["M6", 2, 3.2])),
      uplift: maybe(0.15, pick([0.2, 0.25, 0.4])),
      ropeOffsetMm: maybe(placed ? 1 : 0.05, about(400, 3.5)),
      bearingSpanMm: maybe(placed ? 1 : 0.05, about(2000, 2)),
      ropeForceN: maybe(rare, about(ropeN, 1.15)),
      radialLoadN: maybe(sparse ? 0.8 : rare, about(size.radialLoadN * 0.8, 1.6)),
      drumTorqueNm: maybe(rare, drumTorqueNm),
      designTorqueNm: maybe(rare, about(size.torqueNm * 0.75, 1.5)),
      shaftMm: maybe(0.7, chance(0.75) ? size.boreMaxMm : Math.round(about(size.boreMinMm, 1.6))),
      series: maybe(0.93, chance(0.8) ? seriesName : seriesName.toLowerCase().replace("-", " ")),
      torqueBasis: maybe(0.35, pick(["largest", "installed", "used", "rope", "Rope"])),
      corrected: maybe(0.45, pick(["yes", "yes", "Yes", true, 1, "no", false])),
      installed: maybe(0.2, chance(0.8) ? size.designation : size.designation.replace(/-/g, " ").replace(".", ",")),
      wearMm: maybe(0.4, pick([1, 3, 4, 6, 8])),
      twoDirections: maybe(0.5, pick(["yes", "no"])),
    };
  });
}

/** The same hoists as the workbook takes them: plain numbers, and names from its drop-downs. */
export function asTyped(hoists: readonly Typed[]): Typed[] {
  return hoists.map((hoist) => {
    const { hoist: read, faults } = readForm(hoist, BUILT_IN) ?? {};
    const names = read && toForm(read);
    const cells = LIVE_FIELDS.map(({ key, measure }) => {
      if (faults?.some(({ field }) => field === key)) return [key, hoist[key]];
      return [key, (measure ? read?.[key] : names?.[key]) || null];
    });
    return Object.fromEntries(cells);
  });
}

/** What the formulas know only once it is prepared. The lengths have no common factor, so all mix. */
const AS_BUILT: Typed[][] = [
  [{}, { motors: 2 }, { motors: 4, motorPowerKw: "90 kW total" }, { motorPowerKw: "2 x 55" }, { drums: 2 }],
  [{}, { hookBlockKg: 800 }, { hookBlockKg: 600, spreaderKg: "4 t", addedMassKg: 150 }],
  [
    {},
    {},
    { layers: 6, ropeDiameterMm: 32 },
    { layers: 3 },
    { topLayerDiameterMm: 1500 },
    { layers: 2, ropeDiameterMm: 20 },
    {},
  ],
  [{}, {}, { forcePerRopeN: "60 kN" }, { forcePerRopeN: "25 kN per fall" }],
];

export function builtHoists(count: number, seed: number): Typed[] {
  return seededHoists(count, seed).map((hoist, index) =>
    Object.assign(hoist, ...AS_BUILT.map((ways) => ways[index % ways.length])),
  );
}

const JUST_INSIDE = 1 + 5e-10;
const JUST_OUTSIDE = 1 + 2e-9;

/** Each rule at its limit, within the tolerance and just past it. */
export function boundaryHoists(): Typed[] {
  const atRatings = SERIES.flatMap((series) => {
    const { sizes } = series;
    return [sizes[0]!, sizes[3]!, sizes[sizes.length - 1]!].flatMap((size) => {
      const base = { series: series.name, designTorqueNm: size.torqueNm, radialLoadN: size.radialLoadN };
      const spareNm = size.torqueNm / 20;
      const gainN = size.correctionFactor > 0 ? spareNm * size.correctionFactor : spareNm / 2;
      const corrected = { ...base, designTorqueNm: size.torqueNm - spareNm, driveGroup: "M8", corrected: "yes" };
      return [JUST_INSIDE, JUST_OUTSIDE].flatMap((factor): Typed[] => [
        { ...base, designTorqueNm: size.torqueNm * factor },
        { ...base, radialLoadN: size.radialLoadN * factor, installed: size.designation },
        { ...base, shaftMm: size.boreMaxMm * factor },
        { ...base, shaftMm: size.boreMinMm / factor },
        { ...corrected, radialLoadN: (size.radialLoadN + gainN) * factor },
      ]);
    });
  });
  const atBounds = LIVE_FIELDS.flatMap(({ key, measure }) => {
    const bounds = measure ? (measure.bare ? [measure.min, measure.bare.under] : [measure.min, measure.max]) : [];
    return bounds.flatMap((bound) =>
      [bound, bound * 0.999, bound * 1.001].map((cell) => ({ ...EXAMPLE, [key]: cell })),
    );
  });
  const oneRope = { ...EXAMPLE, ropes: null, bearingSpanMm: 2000 };
  const unchecked = { ropeForceN: 200000, ropes: 2, designTorqueNm: 100000 };
  return [
    ...atRatings,
    ...atBounds,
    ...[1999, 2000, 2001].map((ropeOffsetMm) => ({ ...oneRope, ropeOffsetMm })),
    ...[1.119, 1.12, 1.249, 1.25, 3, 3.001].flatMap((serviceFactor) =>
      ["ABC-V", "ITK"].map((series) => ({ ...EXAMPLE, driveGroup: null, serviceFactor, series })),
    ),
    ...[94999, 95000].map((radialLoadN) => ({ ...unchecked, radialLoadN })),
    ...[47.25, 47.26].map((drumSpeedRpm) => ({ ...EXAMPLE, drumSpeedRpm })),
    ...[1, 1.001].map((uplift) => ({ ...EXAMPLE, uplift })),
    ...["ABC-V", "ITK"].map((series) => ({ designTorqueNm: 9000, radialLoadN: 50000, corrected: "yes", series })),
  ];
}

/** What no column takes, and blanks of each kind, in every column. */
export function badHoists(fields = LIVE_FIELDS): Typed[] {
  const cells = ["abc", "*", "?", "M?", "~M5", "=1+1", "refused", -5, 2.5, 46057, true, false, { code: "#DIV/0!" }];
  const blanks = [0, "0", "—", "\u00a0", "  ", " - "];
  return fields
    .flatMap(({ key }) => [...cells, ...blanks].map((cell) => ({ ...EXAMPLE, [key]: cell })))
    .concat(
      { ...EXAMPLE, payloadKg: 32 },
      { ...EXAMPLE, driveGroup: 5 },
      { ...EXAMPLE, series: "ABC-AZ" },
      { ...EXAMPLE, installed: "ABC-V" },
      { ...EXAMPLE, reevingRatio: null, falls: 1 },
      { ...EXAMPLE, ropes: null, ropeOffsetMm: 200, bearingSpanMm: 2000, shaftMm: "thick" },
      { ...EXAMPLE, drumMassKg: "heavy", gearRatio: "high" },
      { ...EXAMPLE, drumMassKg: "heavy", driveGroup: null },
      { ...EXAMPLE, gearRatio: "high", drumMassKg: null, corrected: "yes" },
      { ...EXAMPLE, installed: "TCBR 600", series: "KoRo" },
      { name: "Only a name and a group", driveGroup: "M5" },
      { payloadKg: 0, drumMassKg: "-", corrected: false },
      {},
    );
}

/** Values that count only with their unit. */
export const SMALL_HOISTS: Typed[] = [
  { ...EXAMPLE, payloadKg: "500 kg", tackleMassKg: "12.5 kg", drumMassKg: "1.1250 kg", drumDiameterMm: "45 mm" },
  { ...EXAMPLE, tackleMassKg: "0 kg" },
  { designTorqueNm: "800 Nm", radialLoadN: "900 N", shaftMm: "19 mm" },
  { drumTorqueNm: "999.5 Nm", driveGroup: "M5", ropeForceN: "0.5 N", ropes: 2, drumMassKg: 20, uplift: "150 %" },
];
