import fc from "fast-check";
import { BUILT_IN } from "../../src/catalogue/built-in";
import { compareHoist, sizeHoist } from "../../src/index";
import { call, notAvailable, range } from "../support/functions";
import { flangeOf, installedHoists, loads, OWN, SEEDED } from "./hoists";

const sizeNamed = (name: string) => BUILT_IN.sizes.find(({ designation }) => designation === name)!;
const SHAFT = { "Shaft diameter": 210 };

test("ITK-100 at 150 kNm gives way to ITK42-100, which has its flange, and not to ITK-150", () => {
  const { status, replacement, replacementNotes } = loads(150000, 80000, "ITK-100", SHAFT);
  expect([status, replacement]).toEqual(["FAILS", "ITK42-100"]);
  expect(replacementNotes).toContain("rated torque: 180000 Nm, not 120000 Nm");
  expect(replacementNotes).not.toContain("Confirm");
});

test("a size that carries its load replaces itself, and a wrong bore asks for the shaft to be checked", () => {
  expect(loads(100000, 80000, "ITK-100", SHAFT).replacement).toBe("ITK-100");
  const onWrongShaft = loads(100000, 80000, "ITK-100", { "Shaft diameter": 260 });
  expect(onWrongShaft).toMatchObject({ status: "FAILS", replacement: "ITK-100" });
  expect(onWrongShaft.replacementNotes).toMatch(/Confirm:.*shaft/);
});

test("another maker's size comes with its doubts", () => {
  // ITK42-100 ends at a bore of 230 mm, and ABC-V-450 and TTXs-10 at 245 mm.
  const { replacement, replacementNotes } = loads(150000, 80000, "ITK-100", { "Shaft diameter": 240 });
  expect(replacement).toBe("ABC-V-450");
  expect(replacementNotes).toMatch(/Confirm:.*hole/);
  expect(loads(150000, 80000, "ITK-100").replacementNotes).toMatch(/Confirm:.*[Ss]haft/);
});

test("KoRo's kinder factor does not let an equal size replace a failing one", () => {
  // At M3: 150 kNm · 1.25 = 187.5 kNm by SIBRE, but · 1.12 = 168 kNm by KoRo. All on that flange are rated 180 kNm.
  const hoist = { "Drum torque": 150000, "Radial load": 80000, "Drive group": "M3", ...SHAFT };
  expect(sizeHoist({ ...hoist, "Installed coupling": "ITK42-100" }).status).toBe("OK");
  const { replacement, replacementNotes } = sizeHoist({ ...hoist, "Installed coupling": "ABC-V-450" });
  expect(replacement).toBeUndefined();
  expect(replacementNotes).toMatch(/new flange.*ABC-V-530/);
});

test("as a cell it is the size, #N/A for a new flange, and empty with none installed", () => {
  const labels = [["Design torque", "Radial load", "Installed coupling"]];
  const cell = (torque: number, installed: string) =>
    call("HOIST", labels, [[torque, 80000, installed]], "Replacement");
  expect(cell(150000, "ITK-100")).toBe("ITK42-100");
  expect(cell(200000, "ITK-100")).toMatchObject(notAvailable(/new flange.*ITK-260/));
  expect(cell(150000, "")).toBe("");
});

test("a user's size gets a replacement and can be one; without its flange, that is said", () => {
  const options = { catalogue: OWN };
  expect(loads(150000, 80000, "Z-20", SHAFT, options).replacement).toBe("ABC-V-450");
  const stronger = [OWN[0]!, ["Z-25", 220, 160, ...OWN[3]!.slice(3)]];
  expect(loads(200000, 80000, "ABC-V-450", SHAFT, { catalogue: stronger }).replacement).toBe("Z-25");
  const table = [
    ["Design torque", "Radial load", "Installed coupling"],
    [60000, 50000, "Z-10"],
  ];
  expect(range("SIZE", table, "", "Replacement", "", OWN)[1]).toEqual(["flange unknown"]);
});

test("the comparison marks the sizes on the installed flange, and no other", () => {
  const offers = compareHoist({ "Design torque": 150000, "Radial load": 80000, "Installed coupling": "ITK-100" });
  const marked = offers
    .filter(({ notes }) => notes.includes("flange of the installed"))
    .map(({ coupling }) => coupling);
  const sharing = offers.filter(({ coupling }) => `${flangeOf(coupling!)}` === `${flangeOf("ITK-100")}`);
  expect(marked).toEqual(sharing.map(({ coupling }) => coupling));
  expect(marked).toEqual(expect.arrayContaining(["ABC-V-450", "ITK42-100", "TTXs-10"]));
});

test("EQUIVALENT names another yield strength or misalignment, and no spline differs from itself", () => {
  const rowFor = (original: string, other: string) =>
    range("EQUIVALENT", original)
      .find(([name]) => name === other)
      .join(" | ");
  expect(rowFor("ITK-100", "ABC-V-450")).toMatch(/misalignment/);
  expect(rowFor("TTXs-10", "ABC-V-450")).toMatch(/yield/);
  expect(rowFor("ITKN-100", "ITKN42-100")).not.toMatch(/spline/);
});

test("a replacement passes as installed, shares the flange, and keeps the bearing role and the hub", () => {
  let others = 0;
  fc.assert(
    fc.property(installedHoists, (hoist) => {
      const { replacement, coupling } = sizeHoist(hoist);
      if (!replacement || replacement === coupling) return;
      others++;
      expect(sizeHoist({ ...hoist, "Installed coupling": replacement }).status).toBe("OK");
      expect(flangeOf(replacement)).toEqual(flangeOf(coupling!));
      const [now, before] = [replacement, coupling!].map((name) => sizeNamed(name).series);
      expect([now!.bearing, now!.hub]).toEqual([before!.bearing, before!.hub]);
    }),
    { ...SEEDED, numRuns: 2000 },
  );
  expect(others).toBeGreaterThan(50);
});

test("a splined hub tells its shaft, so no size with another spline is named for a new flange", () => {
  // ITKN-60 has a spline of 170 mm, and ITKN-150 one of 240 mm.
  const [blank, given] = [{}, { "Shaft diameter": 170 }].map((shaft) => loads(150000, 80000, "ITKN-60", shaft));
  expect(blank!.replacementNotes).toBe(given!.replacementNotes);
  expect(blank!.replacementNotes).not.toContain("gives ITKN-150");
});

test("a replacement that has no SEB size, where the installed one has, says so", () => {
  const { replacement, replacementNotes } = loads(450000, 150000, "ITKSG-340", { "Shaft diameter": 300 });
  expect([replacement, replacementNotes]).toEqual(["ITK42-340", expect.stringMatching(/SEB 666212.*ITK42-340.*none/)]);
});
