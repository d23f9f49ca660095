import fc from "fast-check";
import { FIELDS, PLAIN_REEVING, PLAIN_TORQUE } from "../../src/reading/fields";
import { readHeader } from "../../src/reading/headers";
import { layoutOf } from "../../src/reading/layout";
import { NO_MAP } from "../../src/reading/map";
import { readRow } from "../support/reading";

const askedAbout = (header, cell = 25) => readRow({ "Payload [t]": 20, [header]: cell }).asked;

test.each([
  ["PAYLOAD\n[t]", "Payload", "t"],
  ["Max. payload (kN)", "Payload", "kN"],
  ["payload_kg", "Payload", "kg"],
  ["Nutzlast / Payload in t", "Payload", "t"],
  ["Traglast Q [t]", "Payload", "t"],
  ["Tragfähigkeit to", "Payload", "to"],
  ["S.W.L. (t)", "Payload", "t"],
  ["Payload (max) [t]", "Payload", "t"],
  ["Payload per drum, t", "Payload", "t"],
  ["Hook block weight", "Hook block", undefined],
  ["Weight of drum (kg)", "Drum mass", "kg"],
  ["Trommel-\ngewicht", "Drum mass", undefined],
  ["Drum Ø in mm", "Drum diameter", "mm"],
  ["Ø Trommel (m)", "Drum diameter", "m"],
  ["Drum dia. D [mm]", "Drum diameter", "mm"],
  ["Wellen-Ø", "Shaft diameter", undefined],
  ["Shaft diameter in", "Shaft diameter", "in"],
  ["Motor power / kW", "Motor power", "kW"],
  ["Motor speed n [1/min]", "Motor speed", "1/min"],
  ["Motor speed n", "Motor speed", undefined],
  ["Motordrehzahl min-1", "Motor speed", "min-1"],
  ["Motor RPM", "Motor speed", "rpm"],
  ["Lifting speed m/s", "Lifting speed", "m/s"],
  ["Getriebeuebersetzung i", "Gear ratio", undefined],
  ["Gear ratio [-]", "Gear ratio", undefined],
  ["iG", "Gear ratio", undefined],
  ["ig", "Reeving ratio", undefined],
  ["No. of falls", "Falls", undefined],
  ["Anzahl Seile auf der Trommel", "Ropes on drum", undefined],
  ["Drive group (FEM)", "Drive group", undefined],
  ["ηF", "Efficiency", undefined],
  ["Efficiency%", "Efficiency", "%"],
  ["Torque (with service factor) [kNm]", "Design torque", "kNm"],
  ["Max. torque", "Torque", undefined],
  ["Payload in stone", "Payload", "stone"],
  ["Motor kW", "Motor power", "kW"],
  ["Hubmotor [1/min]", "Motor speed", "1/min"],
  ["Rope offset min. [mm]", "Rope offset", "mm"],
  ["Drum diameter DT [mm]", "Drum diameter", "mm"],
  ["Motor power (S3-40%) [kW]", "Motor power", "kW"],
  ["Traglast in [t]", "Payload", "t"],
  ["Rope force per rope [kN]", "Rope force per rope", "kN"],
  ["Motor qty", "Motors", undefined],
  ["Crane No.", "Hoist", undefined],
])("%j is %s", (header, label, unit) => {
  const read = readHeader(header);
  expect([read?.field.label, read?.units[0]]).toEqual([label, unit]);
});

test.each([
  "Customer",
  "Span",
  "Lift height [m]",
  "Rope diameter",
  "Drum length",
  "Wheel load [kN]",
  "Baujahr",
  "Trolley speed [m/min]",
  "Serial no.",
  "Voltage [V]",
  "No.",
  "Year",
  "Notes",
  "Bemerkung",
])("%j has no bearing, and raises no doubt", (header) => {
  expect(askedAbout(header)).toBe("");
});

test.each([
  ["Shaft diametr [mm]", "Shaft diameter"],
  ["Paylaod", "Payload"],
  ["Tackle mas kg", "Tackle mass"],
  ["Trommelkupplung", "Installed coupling"],
  ["Coupling", "Installed coupling"],
])("%j is named as nearly %s", (header, label) => {
  expect(askedAbout(header)).toContain(`If "${header}" is the ${label}, name it`);
});

test.each([
  ...[
    "Querkraft in kN",
    "Max. motor speed [rpm]",
    "Rope offset max.",
    "Hook block No.",
    "IG",
    "Speed",
    "Rated torque [Nm]",
    "M2 [Nm]",
    "Efficiency (gearbox stage 1)",
    "Motor power (creep) [kW]",
  ].map((header) => [header, `"${header}" is not known`]),
  ["Greifergewicht", /states no unit, and is read in kg/],
  ["L [m]", /read as the Bearing span/],
])("%j does not pass in silence", (header, note) => {
  expect(askedAbout(header)).toMatch(note);
});

test("every documented name leads to its own field", () => {
  for (const field of [...FIELDS, PLAIN_REEVING, PLAIN_TORQUE]) {
    for (const name of [field.label, ...field.aliases, ...(field.exactAliases ?? [])]) {
      expect([name, readHeader(name)?.field.label, readHeader(name)?.units[0]]).toEqual([
        name,
        field.label,
        /rpm/.exec(name)?.[0],
      ]);
    }
  }
});

test("no header makes the reader throw", () => {
  const parts = fc.array(
    fc.constantFrom("Payload", "in", "t", "[", "]", "(", ")", "/", " ", "_", "%", "\n", "Ø", "constructor"),
    { maxLength: 60 },
  );
  const headers = fc.oneof(
    parts.map((words) => words.join("")),
    fc.string({ unit: "binary" }),
    fc.anything(),
  );
  fc.assert(
    fc.property(fc.array(headers, { maxLength: 4 }), (row) => {
      const { columns, ignored } = layoutOf(
        row.map((label) => ({ label })),
        NO_MAP,
        () => [],
      );
      expect(columns.length + ignored.length).toBeLessThanOrEqual(row.length);
    }),
    { seed: 13, numRuns: 500 },
  );
});
