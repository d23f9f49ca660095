import { readFileSync } from "node:fs";
import { join } from "node:path";
import keywayData from "../../catalogues/standards/keyways.json";
import { BUILT_IN } from "../../src/catalogue/built-in";
import type { Series } from "../../src/catalogue/model";
import { remarkOn } from "../../src/catalogue/property";
import type { FunctionHelp } from "../../src/common/function-help";
import { FIELDS, headerOf, OTHER_HEADERS, PLAIN_TORQUE } from "../../src/reading/fields";
import { NO_BEARING_NAMES } from "../../src/reading/other-labels";
import { unitsOf } from "../../src/reading/units";
import { GENERAL_RULES, signatureOf } from "../build/function-help";
import { DIST } from "../run";
import { code, table } from "./markdown";

const { makers: MAKERS, series: SERIES, seriesWithoutData: SERIES_WITHOUT_DATA } = BUILT_IN;

function functions(): string {
  const entries = (JSON.parse(readFileSync(join(DIST, "help.json"), "utf8")) as FunctionHelp[]).map((help) => {
    const parameters = help.parameters.map(({ name, description }) => `- ${code(name)}: ${description}`).join("\n");
    const example = `${code(help.example.formula)} gives ${help.example.result}.`;
    return [`## ${help.id}`, code(signatureOf(help)), help.description, parameters, help.remarks, example];
  });
  return [...GENERAL_RULES, ...entries.flat()].filter(Boolean).join("\n\n");
}

function columns(): string {
  const rows = [...FIELDS, ...OTHER_HEADERS].map((field) => [
    code(field === PLAIN_TORQUE ? field.label : headerOf(field)),
    field.help,
    [
      ...field.aliases,
      ...(field.exactAliases ?? []).map(code),
      ...(field.letters ?? []).map((letter) => `(${code(letter)})`),
    ].join(", "),
  ]);
  return table(["Column", "Meaning", "Also"], rows);
}

function noBearing(): string {
  return NO_BEARING_NAMES.replace(/\s+/g, " ");
}

function units(): string {
  const kinds = ["mass", "force", "torque", "power", "length", "speed", "rotation", "fraction"] as const;
  return table(
    ["Kind", "Units"],
    kinds.map((kind) => [kind, unitsOf(kind).join(", ")]),
  );
}

function bareNumbers(): string {
  const rows = FIELDS.flatMap(({ label, measure }) =>
    measure?.bare ? [[label, `under ${measure.bare.under}`, measure.bare.likely]] : [],
  );
  return table(["Column", "Refused", "Looks like"], [...rows, ["Efficiency, Uplift", "over 1", "%"]]);
}

function series(): string {
  const withData = SERIES.map((one) => [one.maker.name, one.name, one.description, String(one.sizes.length)]);
  const without = SERIES_WITHOUT_DATA.map((one) => [one.maker.name, one.name, one.description, "ask the maker"]);
  const editions = MAKERS.map(({ edition }) => `- ${edition}`).join("\n");
  return `${editions}\n\n${table(["Maker", "Series", "What it is", "Sizes"], [...withData, ...without])}`;
}

/** The remarks of one series, those that differ only in their figures on one line. */
function remarkRows({ name, sizes }: Series): string[][] {
  const groups = new Map<string, { sizes: Set<string>; names: Set<string>; changes: Set<string> }>();
  for (const size of sizes) {
    for (const entry of size.values.values()) {
      const why = entry.correction?.why ?? remarkOn(entry);
      if (!why) continue;
      const symbol = entry.symbols[0] ?? entry.label;
      const key = entry.correction ? `${why}\n${symbol}` : why;
      const group = groups.get(key) ?? { sizes: new Set(), names: new Set(), changes: new Set() };
      groups.set(key, group);
      group.sizes.add(size.name);
      group.names.add(symbol);
      if (entry.correction) group.changes.add(`${code(entry.correction.printed)} → ${entry.value ?? "absent"}`);
    }
  }
  return [...groups].map(([key, group]) => [
    `${name}: ${group.sizes.size === sizes.length ? "all" : [...group.sizes].join(", ")}`,
    [...group.names].join(", "),
    [...group.changes].join(", "),
    key.split("\n")[0]!,
  ]);
}

function corrections(): string {
  const elsewhere = MAKERS.flatMap(({ name, misprints }) =>
    misprints.map(({ where, printed, use, why }) => [`${name}: ${where}`, printed, use, why]),
  );
  const keyways = keywayData.rows.flatMap((row) =>
    row.flatMap((cell, index) => {
      const where = `Keyways, the band up to ${row[1]} mm: ${index === 0 ? "lower edge" : keywayData.columns[index]}`;
      return typeof cell === "object" && cell ? [[where, cell.printed, String(cell.use), cell.why]] : [];
    }),
  );
  const readings = [...new Set(SERIES.flatMap((one) => one.readings))].map((reading) => [
    SERIES.flatMap((one) => (one.readings.includes(reading) ? one.name : [])).join(", "),
    reading,
  ]);
  return [
    "## In the size tables",
    table(["Series and sizes", "Figure", "Printed → used", "Why"], SERIES.flatMap(remarkRows)),
    "## Elsewhere",
    table(["Where", "Printed", "Used", "Why"], [...elsewhere, ...keyways]),
    "## How the tables are read",
    table(["Series", "Reading"], readings),
  ].join("\n\n");
}

const SECTIONS: Record<string, () => string> = {
  functions,
  columns,
  noBearing,
  units,
  bareNumbers,
  series,
  corrections,
};

/** A page with each `<!-- generated NAME -->…<!-- end -->` section written anew from the code. */
export function regenerate(page: string): string {
  return page.replace(/(<!-- generated (\w+) -->)[^]*?(<!-- end -->)/g, (_, start: string, name: string, end: string) =>
    [start, SECTIONS[name]!(), end].join("\n\n"),
  );
}
