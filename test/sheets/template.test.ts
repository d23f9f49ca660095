import { BUILT_IN } from "../../src/catalogue/built-in";
import { EXAMPLE_LIST, hoistTemplate } from "../../src/documents/hoist-template";
import { isStyled } from "../../src/sheet/sheet";
import { listOf, outcomesOf } from "../support/reading";

const template = hoistTemplate(BUILT_IN);
const grid = template.rows.map((cells) => cells.map((cell) => (isStyled(cell) ? (cell.value as string) : null)));
const [header = []] = EXAMPLE_LIST;

test("has the columns of release 0.1.0, and those of a hoist as it is built", () => {
  const released = `Hoist, Payload [kg], Tackle mass [kg], Drum mass [kg], Reeving ratio, Ropes on drum, Drum diameter [mm],
    Motor power [kW], Motor speed [rpm], Gear ratio, Drive group, Rope offset [mm], Bearing span [mm], Shaft diameter [mm], Series`;
  const added = `Falls, Hook block [kg], Spreader [kg], Motors, Drums, Layers, Rope diameter [mm], Rope force per rope [N]`;
  expect([...header].sort()).toEqual(`${released}, ${added}`.split(/,\s+/).sort());
});

test.each([
  ["its list", EXAMPLE_LIST],
  ["the whole sheet, with its title and guide", grid],
])("raises no doubt in %s", (_, cells) => {
  const outcomes = outcomesOf(listOf(cells));
  expect(outcomes.map(({ status, doubts }) => [status, doubts])).toEqual([
    ["OK", []],
    ["OK", []],
  ]);
  // SIBRE's example B.
  expect(outcomes[0]!.coupling).toBe("ABC-V-450");
});

test("turns a doubt amber, in the column after the status", () => {
  expect(template.doubtAreas).toEqual([{ ...template.statusAreas![0], column: header.length + 3 }]);
});

test("offers every series", () => {
  const series = template.validations!.find(({ area }) => area.column === header.indexOf("Series"));
  expect(series!.rule).toEqual({ list: BUILT_IN.series.map(({ name }) => name) });
});
