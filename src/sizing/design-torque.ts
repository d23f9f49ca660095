import { figure, listed } from "../common/text";
import { torqueFromPowerNm, torqueFromRopeNm, within } from "./equations";
import type { Hoist, TorqueBasis } from "../reading/hoist";
import { missingForRopeForce } from "./rope-force";
import { drumSpeedOf, ropeSpeedOf, usedPowerOf } from "./speeds";
import type { SymbolName } from "./trace";
import type { Working } from "./working";

type NamedBasis = Exclude<TorqueBasis, "largest">;

const SPEED = "Drum speed (or Motor speed and Gear ratio)";
const BASIS_SYMBOLS = { installed: "Ti", used: "Te", rope: "TS" } as const;
const BASIS_NOTES = {
  installed: "Torque from installed power.",
  used: "Torque from used power.",
  rope: "Torque from rope force.",
  drum: "Torque from the given drum torque.",
  given: "Design torque as given.",
} as const;

/** The largest torque that the data allow, or that of the basis which the user names. `C` is 0 where not given. */
export function designTorqueOf(work: Working, hoist: Hoist, iF: number, STr: number, C: number): number {
  const { motorPowerKw: Pi, drumDiameterMm, drumTorqueNm: TTr, designTorqueNm: given, torqueBasis } = hoist;
  const nTr = drumSpeedOf(work, hoist, iF);
  const Pe = usedPowerOf(work, hoist, STr, ropeSpeedOf(work, hoist, iF, nTr));

  const installed = nTr > 0 ? torqueFromPowerNm(Pi, nTr, C) : 0;
  if (installed > 0) work.trace?.step("Ti", installed, "Pi · 9550 / nTr · C", { Pi, nTr, C }, "installedTorque");
  const used = nTr > 0 ? torqueFromPowerNm(Pe, nTr, C) : 0;
  if (used > 0) work.trace?.step("Te", used, "Pe · 9550 / nTr · C", { Pe, nTr, C }, "usedTorque");
  const rope = torqueFromRopeNm(STr, drumDiameterMm, C);
  if (rope > 0) work.trace?.step("TS", rope, "STr · DTr / 2 · C", { STr, DTr: drumDiameterMm / 1000, C }, "ropeTorque");
  const drum = TTr * C;
  if (drum > 0) work.trace?.step("TD", drum, "TTr · C", { TTr, C });
  if (given > 0) work.trace?.taken("TG", given, "given");

  const largest = Math.max(installed, used, rope, drum, given);
  if (torqueBasis !== "largest") {
    const torque = torqueBasis === "installed" ? installed : torqueBasis === "used" ? used : rope;
    if (torque === 0) return refuseBasis(work, hoist, torqueBasis, nTr, STr, Pe, C);
    const symbol = BASIS_SYMBOLS[torqueBasis];
    work.trace?.derived("TAmax", torque, symbol, { [symbol]: torque }, "Torque basis");
    work.note(BASIS_NOTES[torqueBasis]);
    if (!within(largest, torque)) work.note(`That basis was asked for; the largest gives ${figure(largest, 0)} Nm.`);
    return torque;
  }

  const needsFactor = C === 0 && ((nTr > 0 && Pi + Pe > 0) || STr * drumDiameterMm > 0 || TTr > 0);
  if (largest === 0) return refuseAll(work, hoist, needsFactor, C);
  if (work.trace) {
    const bases = Object.entries({ Ti: installed, Te: used, TS: rope, TD: drum, TG: given }).filter(([, T]) => T > 0);
    const symbols = bases.map(([symbol]) => symbol as SymbolName).join(", ");
    const equation = bases.length > 1 ? `max(${symbols})` : symbols;
    work.trace.derived("TAmax", largest, equation, Object.fromEntries(bases), "The largest basis");
  }
  if (largest === installed) work.note(BASIS_NOTES.installed);
  else if (largest === rope) work.note(BASIS_NOTES.rope);
  else if (largest === used) work.note(BASIS_NOTES.used);
  else work.note(largest === drum ? BASIS_NOTES.drum : BASIS_NOTES.given);

  if (needsFactor) work.note("No drive group: the other torque bases are missing.");
  if (Pi === 0) work.note("No motor power: that torque basis is missing.");
  if (nTr === 0 && Pi + hoist.usedPowerKw > 0) work.note("No drum speed: the torque from power is missing.");
  if (STr > 0 && drumDiameterMm === 0) work.note("No drum diameter: the torque from rope force is missing.");
  return largest;
}

function refuseAll(work: Working, hoist: Hoist, needsFactor: boolean, C: number): 0 {
  if (needsFactor) {
    return work.refuse(
      "driveGroup",
      "Drive group is blank, so there is no design torque. Add it, or a Service factor.",
    );
  }
  const power = hoist.motorPowerKw > 0 ? SPEED : `Motor power and ${SPEED}`;
  const rope = listed([...missingForRope(hoist), ...(hoist.drumDiameterMm > 0 ? [] : ["Drum diameter"])]);
  const group = C > 0 ? "" : " All but the last need the Drive group too.";
  return work.refuse(
    undefined,
    `There is no torque. Add ${power}; or ${rope}; or Drum torque; or Design torque.${group}`,
  );
}

function refuseBasis(
  work: Working,
  hoist: Hoist,
  basis: NamedBasis,
  nTr: number,
  STr: number,
  Pe: number,
  C: number,
): 0 {
  const speed = nTr > 0 ? [] : [SPEED];
  const missing = {
    installed: [...(hoist.motorPowerKw > 0 ? [] : ["Motor power"]), ...speed],
    used: [...(Pe > 0 ? [] : ["Used power (or the rope's force and speed)"]), ...speed],
    rope: [...(STr > 0 ? [] : missingForRope(hoist)), ...(hoist.drumDiameterMm > 0 ? [] : ["Drum diameter"])],
  }[basis];
  if (C === 0) missing.push("Drive group");
  return work.refuse("torqueBasis", `Torque basis "${basis}" needs ${listed(missing)}. Add that, or clear the basis.`);
}

function missingForRope(hoist: Hoist): string[] {
  return hoist.ropeForceN > 0 ? [] : missingForRopeForce(hoist);
}
