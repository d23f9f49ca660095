import driveGroups from "../../../catalogues/standards/drive-groups.json";
import { MAKERS, SERIES, SIZES } from "../../catalogue/catalogue";
import { findSeries, findSize } from "../../catalogue/find";
import { Problem } from "../../messages/problem";
import { findDriveGroup, readBearings, readTorqueBasis, readYesNo } from "../../reading/names";
import { nameKey } from "../../common/text";

/** The ways to write the names of one input. The reader says what each means. */
export interface Vocabulary {
  /** The start of its defined names. */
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

const GROUP_SPELLINGS = driveGroups.groups.flatMap(({ name, din, fem1970 }) => {
  const pairs = din.flatMap((old) => [`${old} (${name})`, `${name} (${old})`, `${old}/${name}`, `${name}/${old}`]);
  const withFem = [name, ...din, fem1970, ...pairs].flatMap((spelling) => [spelling, `FEM ${spelling}`]);
  return [...withFem, `ISO ${name}`, ...din.map((old) => `DIN ${old}`)];
});

export const GROUPS = vocabulary("Group", GROUP_SPELLINGS, findDriveGroup, (group) => `M${group}`);

/** For each input that holds a name. */
export const VOCABULARIES = {
  bearings: vocabulary("Bearings", readBearings.spellings.keys(), readBearings),
  driveGroup: GROUPS,
  series: vocabulary(
    "Series",
    [
      ...SERIES.flatMap(({ name, maker }) => [name, maker.name + name]),
      ...MAKERS.flatMap(({ name, aliases }) => [name, ...aliases]),
    ],
    findSeries,
    ({ name }) => name,
  ),
  torqueBasis: vocabulary("Basis", readTorqueBasis.spellings.keys(), readTorqueBasis),
  corrected: vocabulary("Corrected", readYesNo.spellings.keys(), readYesNo, (yes) => (yes ? "yes" : "no")),
  installed: vocabulary(
    "Installed",
    SIZES.flatMap(({ designation, series }) => [designation, series.maker.name + designation]),
    findSize,
    ({ designation }) => designation,
  ),
};

/** What counts as blank besides an empty cell and spaces, between bars so that FIND can search it. */
export const BLANK_SPELLINGS = `|${["", "0", "-", "--", "---", ..."\u2010\u2011\u2012\u2013\u2014\u2015\u2212\u00a0"].join("|")}|`;
