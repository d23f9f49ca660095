import { CASES, EXPECTED, openCase } from "../support/cases";
import { outcomesOf } from "../support/reading";

test("every case says what it must give", () => {
  expect([...new Set(EXPECTED.map(({ File }) => File))].sort()).toEqual([...CASES].sort());
});

test.each(CASES)("%s", async (name) => {
  const expected = EXPECTED.filter(({ File }) => File === name);
  const outcomes = outcomesOf(await openCase(name));
  expect(outcomes).toHaveLength(expected.length);

  expected.forEach((row, index) => {
    const { coupling, status, torque, radial, faults, doubts, notes } = outcomes[index]!;
    const given = [status, coupling, Math.round(torque), Math.round(radial)];
    const wanted = ["OK", row.Coupling, Number(row["Design torque [Nm]"]), Number(row["Radial load [N]"])];
    const names = new RegExp(row.Names!.replaceAll(" or ", "|"), "i");

    if (row.Must === "refuse")
      expect([status, faults.join(" ")]).toEqual(["INPUT ERROR", expect.stringMatching(names)]);
    else if (row.Must !== "ask") expect(given).toEqual(wanted);
    else if (given.join() !== wanted.join()) expect([...faults, ...doubts].join(" ")).toMatch(names);
    if (row.Must === "be quiet") expect(doubts).toEqual([]);
    if (row["Never says"]) expect(notes).not.toContain(row["Never says"]);
  });
});
