import fc from "fast-check";
import { movedFormula, rectangles } from "../../src/sheet/area";
import { uniqueSheetName } from "../../src/sheet/sheet-name";

test.each([
  ["DRUMCOUP.SIZE(A3:O203)", "DRUMCOUP.SIZE(Z13:AN213)"],
  ["DRUMCOUP.HOIST($A$1:$C$1,A2:C2)", "DRUMCOUP.HOIST($Z$11:$AB$11,Z12:AB12)"],
  ['DRUMCOUP.TAMAX(A1,1E5,"M7","say ""B2""")', 'DRUMCOUP.TAMAX(Z11,1E5,"M7","say ""B2""")'],
  ["LOG10(B2)+1.5E3", "LOG10(AA12)+1.5E3"],
])("%s moves with its cells", (formula, expected) => {
  expect(movedFormula(formula, { row: 10, column: 25 })).toBe(expected);
});

test("rectangles cover each keyed cell once, with its own key", () => {
  const grids = fc.array(fc.array(fc.constantFrom("a", "b", undefined), { maxLength: 5 }), { maxLength: 8 });
  fc.assert(
    fc.property(grids, (grid) => {
      const painted = grid.map((row) => row.map(() => ""));
      for (const { key, area } of rectangles(grid, (cell) => cell)) {
        for (const row of painted.slice(area.row, area.row + area.rows)) {
          for (let column = area.column; column < area.column + area.columns; column++) row[column] += key;
        }
      }
      expect(painted).toEqual(grid.map((row) => row.map((cell) => cell ?? "")));
    }),
    { seed: 3 },
  );
});

test("a long table of like rows takes one rectangle for each run of columns", () => {
  expect(rectangles(Array(5000).fill(["a", "a", "b"]), (cell) => cell)).toHaveLength(2);
});

test.each([
  ["Hoists", ["hoists", "Hoists (2)"], "Hoists (3)"],
  ["ABC-V: Ratings", [], "ABC-V Ratings"],
  ["'4/2' [a]*?", [], "4 2' a"],
  ["history", [], "history (2)"],
  ["///", [], "Sheet"],
  ["x".repeat(40), ["x".repeat(31)], `${"x".repeat(27)} (2)`],
  [`${"x".repeat(30)}😀`, [], "x".repeat(30)],
])("a sheet that should be called %j, beside %j, is called %j", (wish, taken, name) => {
  expect(uniqueSheetName(wish, taken)).toBe(name);
});
