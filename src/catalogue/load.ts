import quantities from "../../catalogues/quantities.json";
import { adviceOn } from "./advice";
import type {
  Annotated,
  BorrowedBlock,
  ColumnData,
  MakerFile,
  Printed,
  PrintedBlock,
  SeriesFile,
  Wording,
} from "./format";
import type { Bearings, CatalogueValue, EfficiencyTable, Maker, Quantity, Series, Size, ValueGroup } from "./model";

const QUANTITIES: Record<string, { label: string; group: string; labelWithSymbol?: string }> = quantities;
const CONVERSIONS: Record<string, { unit: string; factor: number }> = {
  daN: { unit: "N", factor: 10 },
  daNm: { unit: "Nm", factor: 10 },
};

/** A printed unit as ours. Any but KoRo's must be ours already, which the check of the files sees to. */
export function inOurUnit(printed: string): { unit: string; factor: number } {
  return CONVERSIONS[printed] ?? { unit: printed, factor: 1 };
}

export function loadMakers(files: readonly MakerFile[]): Maker[] {
  return files.map((file) => ({
    ...file,
    method: file.name,
    isOwn: false,
    holePattern: oneOf(file.holePattern, ["usual", "unknown"]),
    radialCorrection: oneOf(file.radialCorrection, ["serviceFactor", "sizeFactor"]),
    efficiency: { roller: loadEfficiency(file, "roller", files), slide: loadEfficiency(file, "slide", files) },
  }));
}

function loadEfficiency(file: MakerFile, bearings: Bearings, files: readonly MakerFile[]): EfficiencyTable {
  const data = file.efficiency[bearings];
  if ("borrow" in data) return { ...loadEfficiency(named(files, data.borrow), bearings, files), note: data.note };
  const byRatio: number[] = [];
  for (const [ratio, efficiency] of data.rows) byRatio[ratio!] = efficiency!;
  return {
    byRatio,
    firstRatio: data.rows[0]![0]!,
    drumBearing: data.drumBearing ?? 1,
    owner: file.name,
    source: `${file.name} ${data.table}`,
    note: undefined,
  };
}

export function loadSeries(files: readonly SeriesFile[], makers: readonly Maker[]): Series[] {
  const loaded: Series[] = [];
  for (const file of files) {
    const sizeNames = (file.blocks[0] as PrintedBlock).rows.map((row) => row[0] as string);
    for (const { name, description, hub, bearing } of file.series) {
      const valuesBySize = sizeNames.map((size) =>
        byKey(
          file.blocks.flatMap((block) =>
            "borrow" in block ? borrowedValues(block, size, files) : printedValues(block, name, size, sizeNames),
          ),
        ),
      );
      const sizes: Size[] = [];
      const series: Series = {
        name,
        maker: named(makers, file.maker),
        description,
        hub: oneOf(hub, ["keyed", "splined"]),
        bearing: oneOf(bearing, ["floating", "fixed"]),
        sizes,
        ratingsNote: valuesBySize[0]?.get("torque")?.note,
        correctionNote: valuesBySize[0]?.get("correction_factor")?.note,
        remarks: [...new Set(file.blocks.flatMap((block) => ("remark" in block && block.remark) || []))],
        readings: [...new Set(file.blocks.flatMap((block) => ("reading" in block && block.reading) || []))],
      };
      sizes.push(...valuesBySize.map((values, index) => toSize(series, sizeNames[index]!, index, values)));
      loaded.push(series);
    }
  }
  return loaded;
}

export function toSize(
  series: Series,
  name: string,
  index: number,
  values: Size["values"],
  designation = `${series.name}-${name}`,
): Size {
  const required = (quantity: Quantity): number => {
    const value = values.get(quantity)?.value;
    if (typeof value !== "number") throw new Error(`The catalogue has no ${quantity} for ${designation}.`);
    return value;
  };
  const splined = series.hub === "splined";
  const spline = splined ? [`The shaft needs the DIN 5480 spline ${values.get("spline")?.value}.`] : [];
  const corrections = [values.get("torque"), values.get("radial_load")].flatMap((rating) =>
    rating?.correction
      ? `${rating.label} of ${designation}: ${rating.value} ${rating.unit}, misprinted as ${rating.correction.printed}.`
      : [],
  );
  return {
    designation,
    name,
    series,
    index,
    bearing: series.bearing,
    torqueNm: required("torque"),
    radialLoadN: required("radial_load"),
    boreMinMm: required(splined ? "spline_diameter" : "bore_min"),
    boreMaxMm: required(splined ? "spline_diameter" : "bore_max"),
    spigotMm: Number(values.get("spigot")?.value ?? 0),
    correctionFactor: series.maker.radialCorrection === "sizeFactor" ? required("correction_factor") : 0,
    ratingCorrection: corrections.join(" ") || undefined,
    resultNote: [...corrections, ...spline, ...adviceOn({ series, name }, "in results")].join(" "),
    values,
  };
}

/** A figure that two tables print is taken from the first. It answers to the letters of both, and has both fits. */
function byKey(values: readonly CatalogueValue[]): Map<string, CatalogueValue> {
  const map = new Map<string, CatalogueValue>();
  for (const value of values) {
    const first = map.get(value.key);
    if (!first) {
      map.set(value.key, value);
      continue;
    }
    // The drum's fit, then the coupling's: F8/h6.
    const fits = new Set([value.fit, first.fit].flatMap((fit) => fit?.split("/") ?? []));
    const symbols = new Set([...first.symbols, ...value.symbols]);
    map.set(value.key, { ...first, symbols: [...symbols], fit: [...fits].join("/") || undefined });
  }
  return map;
}

function printedValues(block: PrintedBlock, series: string, size: string, sizes: readonly string[]): CatalogueValue[] {
  const place = sizes.indexOf(size);
  const row = block.rows.find(([label]) => {
    const [first = "", last = first] = (label as string).split("..");
    return sizes.indexOf(first) <= place && place <= sizes.indexOf(last);
  });
  const missing = block.missing?.[size];
  if (!row && !missing) throw new Error(`${block.table} has no row for ${series}-${size}.`);
  return block.columns.flatMap((column, index) =>
    (column.series ?? series) === series ? toValue(block, column, row?.[index + 1] ?? null, missing) : [],
  );
}

function borrowedValues(block: BorrowedBlock, size: string, files: readonly SeriesFile[]): CatalogueValue[] {
  const lender = files.find((file) => file.series.some(({ name }) => name === block.borrow));
  const table = lender?.blocks.find((candidate) => candidate.table === block.table);
  if (!lender || !table || "borrow" in table) throw new Error(`${block.borrow} prints no ${block.table}.`);
  const sizes = (lender.blocks[0] as PrintedBlock).rows.map((row) => row[0] as string);
  return printedValues(table, block.borrow, size, sizes)
    .filter((value) => block.quantities?.includes(value.key) ?? true)
    .map((value) => ({ ...value, note: block.note ?? value.note }));
}

function toValue(block: PrintedBlock, column: ColumnData, cell: Printed | Annotated, gap?: string): CatalogueValue {
  const { use, printed, why = "", note }: Annotated = typeof cell === "object" && cell ? cell : { use: cell };
  const quantity = QUANTITIES[column.quantity ?? ""];
  const label = (column.symbol && quantity?.labelWithSymbol) || (quantity?.label ?? column.label);
  const key = column.quantity ?? column.symbol;
  if (!label || !key) throw new Error(`A column of ${block.table} needs a known quantity, or a symbol and a label.`);
  const { meaning = label, unplaced }: Wording = { ...quantity, ...column };
  const { unit, factor } = inOurUnit(column.unit);
  return {
    key,
    symbols: column.symbol ? [column.symbol] : [],
    label,
    meaning: unplaced ? `${[label, column.symbol].filter(Boolean).join(" ")}: see the maker's drawing` : meaning,
    group: (quantity?.group ?? block.group) as ValueGroup,
    unit,
    printedUnit: column.unit,
    fit: column.fit,
    value: typeof use === "number" ? use * factor : (use ?? undefined),
    gap: use === null ? gap || why || undefined : undefined,
    correction: printed === undefined ? undefined : { printed, why },
    note,
    document: block.document,
    table: block.table,
  };
}

function named<T extends { readonly name: string }>(items: readonly T[], name: string): T {
  const item = items.find((candidate) => candidate.name === name);
  if (!item) throw new Error(`The catalogues name ${name}, which they do not define.`);
  return item;
}

function oneOf<const T extends string>(value: string, allowed: readonly T[]): T {
  if (!allowed.includes(value as T)) throw new Error(`The catalogues say ${value}, not ${allowed.join(" or ")}.`);
  return value as T;
}
