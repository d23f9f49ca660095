import type { Catalogue } from "../../catalogue/catalogue";
import { DRIVE_GROUPS } from "../../catalogue/drive-groups";
import { findSeries, findSize } from "../../catalogue/find";
import { nameKey } from "../../common/text";
import { Problem } from "../../messages/problem";
import { findDriveGroup } from "../../reading/duty";
import { readBearings, readDirections, readTorqueBasis, readYesNo } from "../../reading/names";

/** For each input that holds a name: the start of its defined names. */
export const VOCABULARY = {
  bearings: "Bearings",
  driveGroup: "Group",
  series: "Series",
  torqueBasis: "Basis",
  corrected: "Corrected",
  installed: "Installed",
  twoDirections: "Directions",
} as const;

/** The ways to write the names of one input. The reader says what each means. */
export interface Vocabulary {
  readonly name: string;
  /** From a spelling's `nameKey` to the standard name. */
  readonly meanings: ReadonlyMap<string, string>;
}

function vocabulary<T>(
  name: string,
  spellings: Iterable<string>,
  read: (spelling: string, label: string) => T | Problem | undefined,
  standardName: (meaning: T) => string = String,
): Vocabulary {
  const meanings = new Map<string, string>();
  for (const spelling of spellings) {
    const meaning = read(spelling, name);
    if (meaning !== undefined && !(meaning instanceof Problem)) meanings.set(nameKey(spelling), standardName(meaning));
  }
  return { name, meanings };
}

const GROUP_SPELLINGS = DRIVE_GROUPS.flatMap(({ name, din, fem1970 }) => {
  const pairs = din.flatMap((old) => [`${old} (${name})`, `${name} (${old})`, `${old}/${name}`, `${name}/${old}`]);
  const withFem = [name, ...din, fem1970, ...pairs].flatMap((spelling) => [spelling, `FEM ${spelling}`]);
  return [...withFem, `ISO ${name}`, ...din.map((old) => `DIN ${old}`)];
});

export function vocabularies(catalogue: Catalogue): Vocabulary[] {
  const { makers, series, sizes } = catalogue;
  return [
    vocabulary(VOCABULARY.bearings, readBearings.spellings.keys(), readBearings),
    vocabulary(VOCABULARY.driveGroup, GROUP_SPELLINGS, findDriveGroup, ({ group }) => `M${group}`),
    vocabulary(
      VOCABULARY.series,
      [
        ...series.flatMap(({ name, maker }) => [name, maker.name + name]),
        ...makers.flatMap(({ name, aliases }) => [name, ...aliases]),
      ],
      (spelling) => findSeries(catalogue, spelling),
      ({ name }) => name,
    ),
    vocabulary(VOCABULARY.twoDirections, readDirections.spellings.keys(), readDirections),
    vocabulary(VOCABULARY.torqueBasis, readTorqueBasis.spellings.keys(), readTorqueBasis),
    vocabulary(VOCABULARY.corrected, readYesNo.spellings.keys(), readYesNo, (yes) => (yes ? "yes" : "no")),
    vocabulary(
      VOCABULARY.installed,
      sizes.flatMap(({ designation, series: { maker } }) => [designation, maker.name + designation]),
      (spelling) => findSize(catalogue, spelling),
      ({ designation }) => designation,
    ),
  ];
}

/** What counts as blank besides an empty cell and spaces, between bars so that FIND can search it. */
export const BLANK_SPELLINGS = `|${["", "0", "-", "--", "---", ..."\u2010\u2011\u2012\u2013\u2014\u2015\u2212\u00a0"].join("|")}|`;
