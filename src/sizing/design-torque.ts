import { listed } from "../common/text";
import { doubt, fault, phrase, remark } from "../messages/finding";
import { FIELD } from "../reading/fields";
import { checkMotor } from "./cross-check";
import { torqueFromPowerNm, torqueFromRopeNm } from "./equations";
import { within } from "../common/arithmetic";
import type { Hoist, TorqueBasis } from "../reading/hoist";
import { missingForRopeForce } from "./rope-force";
import { drumSpeedOf, ropeSpeedOf, usedPowerOf } from "./speeds";
import type { SymbolName } from "./trace";
import type { Working } from "./working";

type NamedBasis = Exclude<TorqueBasis, "largest">;

const SPEED = phrase("someSpeed");
const BASIS_SYMBOLS = { installed: "Ti", used: "Te", rope: "TS" } as const;
const BASIS_NOTES = {
  installed: remark("fromInstalled"),
  used: remark("fromUsed"),
  rope: remark("fromRope"),
  drum: remark("fromDrum"),
  given: remark("fromGiven"),
} as const;
const NO_MOTOR_POWER = remark("noMotorPower");

/** The largest torque that the data allow, or that of the basis which the user names. `C` is 0 where not given. */
export function designTorqueOf(
  work: Working,
  hoist: Hoist,
  iF: number,
  STr: number,
  C: number,
  firstLayerMm: number,
): number {
  const { motorPowerKw: Pi, drumDiameterMm, drumTorqueNm: TTr, designTorqueNm: given, torqueBasis } = hoist;
  const nTr = drumSpeedOf(work, hoist, iF);
  const Pe = usedPowerOf(work, hoist, STr, ropeSpeedOf(work, hoist, iF, nTr, firstLayerMm));
  checkMotor(work, Pe, Pi);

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
    if (!within(largest, torque)) work.note(remark("basisAskedFor", { largest }));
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

  if (largest === given && hoist.uplift > 0) {
    work.note(
      doubt("upliftNotApplied", { uplift: hoist.uplift * 100, torque: given, raised: given * (1 + hoist.uplift) }),
    );
  }
  if (needsFactor) work.note(doubt("basesUnused"));
  if (Pi === 0) work.note(NO_MOTOR_POWER);
  if (nTr === 0 && Pi + hoist.usedPowerKw > 0) work.note(doubt("powerUnused"));
  if (STr > 0 && drumDiameterMm === 0) work.note(remark("noDrumDiameter"));
  return largest;
}

function refuseAll(work: Working, hoist: Hoist, needsFactor: boolean, C: number): 0 {
  if (needsFactor) return work.refuse("driveGroup", fault("noGroup"));
  const forPower = hoist.motorPowerKw > 0 ? SPEED : listed([FIELD.motorPowerKw.label, SPEED]);
  const forRope = [...missingForRope(hoist), ...(hoist.drumDiameterMm > 0 ? [] : [FIELD.drumDiameterMm.label])];
  return work.refuse(undefined, fault(C > 0 ? "noTorque" : "noTorqueNorGroup", { forPower, forRope }));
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
    installed: [...(hoist.motorPowerKw > 0 ? [] : [FIELD.motorPowerKw.label]), ...speed],
    used: [...(Pe > 0 ? [] : [phrase("someUsedPower")]), ...speed],
    rope: [
      ...(STr > 0 ? [] : missingForRope(hoist)),
      ...(hoist.drumDiameterMm > 0 ? [] : [FIELD.drumDiameterMm.label]),
    ],
  }[basis];
  if (C === 0) missing.push(FIELD.driveGroup.label);
  return work.refuse("torqueBasis", fault("basisLacks", { basis, missing }));
}

function missingForRope(hoist: Hoist): string[] {
  return hoist.ropeForceN > 0 ? [] : missingForRopeForce(hoist).map(({ label }) => label);
}
