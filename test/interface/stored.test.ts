// Files that a release wrote. The live workbook's own test is with the live workbook.
import { readFileSync } from "node:fs";
import { records, sample, useFolder } from "../cli/run";
import { gridIn } from "../support/reading";

const { drumcoup, read } = useFolder();
const SIZED = sample("sized-0.1.0.xlsx");

test("a sized list of release 0.1.0 gives the results of its source", () => {
  const { status, stdout } = drumcoup("size", SIZED);
  expect(status).toBe(0);
  expect(records(stdout)).toMatchObject(records(readFileSync(sample("expected.csv"), "utf8")));
  expect(stdout).toBe(drumcoup("size", sample("clean.csv")).stdout);
});

test("sized again, it keeps every column in its place and gains To confirm", async () => {
  drumcoup("size", SIZED, "--out", "again.xlsx");
  const [before, after] = [await gridIn(readFileSync(SIZED)), await gridIn(read("again.xlsx"))];
  expect(after[0]).toEqual([...before[0]!, "To confirm"]);
  const butNotes = (grid) => grid.slice(0, 5).map((cells) => cells.slice(0, before[0]!.indexOf("Notes")));
  expect(butNotes(after)).toEqual(butNotes(before));
});
