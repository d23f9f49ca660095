const examples = require("../../functions/examples.json");

/** A value as it is typed in an English formula. */
function literal(value) {
  if (Array.isArray(value)) return `{${value.map((row) => row.map(literal).join(",")).join(";")}}`;
  return typeof value === "string" ? `"${value}"` : String(value).toUpperCase();
}

function exampleOf(id) {
  const { arguments: values, gives } = examples[id];
  const formula = `=DRUMCOUP.${id}(${values.map(literal).join(", ")})`;
  if (gives === undefined) return { formula, result: "one line of text", rows: 1, columns: 1 };
  if (typeof gives !== "object")
    return { formula, result: String(gives), rows: 1, columns: 1, expected: { at: [0, 0], value: gives } };
  const { rows, columns, at, value } = gives;
  const result = `${rows} rows of ${columns} columns, with ${value} in row ${at[0] + 1}, column ${at[1] + 1}`;
  return { formula, result, rows, columns, expected: { at, value } };
}

/** The contents of help.json (see src/common/function-help.ts), from the generator's metadata. */
function functionHelp(metadata) {
  return metadata.functions.map(({ id, description, parameters }) => ({
    id,
    description,
    parameters: parameters.map(({ name, description, optional }) => ({ name, description, optional })),
    remarks: examples[id].remarks,
    example: exampleOf(id),
  }));
}

function signatureOf({ id, parameters }) {
  return `DRUMCOUP.${id}(${parameters.map(({ name, optional }) => (optional ? `[${name}]` : name)).join(", ")})`;
}

/** What holds for every function, for the help page and the manual. */
const GENERAL_RULES = [
  "Units are kg, N, Nm, kW, rpm, m/min, MPa, and mm for every length, the drum's included. A value may bring its own unit as text, such as “20 t”. All data are for one drum.",
  "A function that gives one value takes ranges too: ranges of one shape go cell by cell, single values apply to all, and the result spills. Where every range is blank, the result is blank.",
  "Wrong input gives #VALUE! and a question without an answer gives #N/A, each with its reason and in its own cell alone. A blank load is an error, never a load of zero.",
  "A selection does not cover the shaft-hub connection, axial forces, misalignment or peak torques, and needs the maker's confirmation.",
];

module.exports = { functionHelp, GENERAL_RULES, signatureOf };
