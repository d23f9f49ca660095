import { Problem } from "../../src/messages/problem";
import { MAX_SHEETS, sourcesOf } from "../../src/documents/hoist-source";
import { listOf } from "../support/reading";

function titles(names: readonly string[], wanted?: string) {
  const header = ["Hoist", "Design torque [Nm]", "Radial load [N]"];
  const sources = sourcesOf(listOf([header, ...names.map((name) => [name, 9000, 9000])]), wanted);
  return sources instanceof Problem ? sources.message : sources.map(({ title }) => title);
}

test("a hoist without a name is called after its row", () => {
  expect(titles(["A", ""])).toEqual(["A", "Row 3"]);
  expect(titles(["A", ""], "row 3")).toEqual(["Row 3"]);
});

test("the exact name wins over a loose spelling, and namesakes are all taken", () => {
  expect(titles(["H-1", "H 1", "H-1"], "H-1")).toEqual(["H-1", "H-1"]);
  expect(titles(["Grab hoist", "Boom"], "grab-hoist")).toEqual(["Grab hoist"]);
});

test("an unknown name lists the nearest", () => {
  expect(titles(["Boom", "Ladle crane"], "Ladel crane")).toMatch(/no hoist named "Ladel crane".*"Ladle crane" or/);
});

test("too many hoists, or none, are refused; one of very many is not", () => {
  const names = Array.from({ length: MAX_SHEETS + 1 }, (_, index) => `H${index}`);
  expect(titles(names.slice(1))).toHaveLength(MAX_SHEETS);
  expect(titles(names)).toMatch(/more than 500/);
  expect(titles(names, "H500")).toEqual(["H500"]);
  expect(titles([])).toMatch(/no hoist under it/);
});
