import { doubt, type Finding, NO_FINDINGS, remark } from "../messages/finding";
import { FIELD } from "../reading/fields";
import type { FigureKey, Hoist } from "../reading/hoist";
import { failuresOf, namesOf, WEAR } from "./checks";
import { designTorqueOf } from "./design-torque";
import { ropeForceN, usedPowerKw } from "./equations";
import { tableEfficiency } from "./factors";
import { radialLoadOf } from "./radial-load";
import { reevingRatioOf } from "./rope-force";
import type { Sizing } from "./size-hoist";
import { drumSpeedOf, ropeSpeedOf } from "./speeds";
import { isWornOut } from "./wear";
import { Working } from "./working";

export interface LargestPayload {
  /** 0 where the coupling fails at any payload. */
  readonly kg: number;
  /** The checks that fail beyond it. */
  readonly limitedBy: string;
}

/** Under this payload, whatever follows from the payload outweighs every other figure. */
const OVERWHELMING_KG = 1e15;

/** The same hoist and coupling under other payloads, by the method itself and on the largest torque basis. */
class Trial {
  torqueNm = 0;
  radialLoadN = 0;
  readonly shaftMm: number;
  readonly corrected: boolean;
  readonly serviceFactor: number;
  readonly hoist: Hoist;
  readonly work: Working;
  readonly iF: number;
  readonly ηF: number;

  constructor({ hoist, series, shaftMm, corrected, serviceFactor }: Sizing) {
    this.shaftMm = shaftMm;
    this.corrected = corrected;
    this.serviceFactor = serviceFactor;
    this.hoist = hoist.torqueBasis === "largest" ? hoist : { ...hoist, torqueBasis: "largest" };
    this.work = new Working(series.maker);
    this.iF = hoist.payloadKg > 0 ? reevingRatioOf(this.work, hoist) : 0;
    this.ηF = this.iF && (hoist.efficiency || tableEfficiency(this.work, this.iF, hoist.bearings));
  }

  under(payloadKg: number): this {
    const { work, hoist, iF } = this;
    work.begin(work.maker);
    const STr = Math.max(hoist.ropeForceN, ropeForceN(payloadKg, hoist.tackleMassKg, iF, this.ηF));
    this.torqueNm = designTorqueOf(work, hoist, iF, STr, this.serviceFactor, 0);
    this.radialLoadN = radialLoadOf(work, hoist, STr);
    return this;
  }
}

/** For the installed or selected coupling. Undefined without one, and unless both loads follow from the payload. */
export function largestPayloadOf(sizing: Sizing): LargestPayload | undefined {
  const { size, hoist } = sizing;
  if (!size) return undefined;
  const trial = new Trial(sizing);
  if (trial.ηF === 0) return undefined;
  const { torqueNm, radialLoadN } = trial.under(OVERWHELMING_KG);
  const [torquePerKg, radialPerKg] = [torqueNm / OVERWHELMING_KG, radialLoadN / OVERWHELMING_KG];
  const follows = (perKg: number, now: number): boolean => perKg * OVERWHELMING_KG > 1000 * now;
  if (!follows(torquePerKg, sizing.torqueNm) || !follows(radialPerKg, sizing.radialLoadN)) return undefined;

  const worn = isWornOut(sizing) ? WEAR : 0;
  const failuresUnder = (kg: number): number => failuresOf(size, trial.under(kg)) | worn;
  // Mostly exact. The search below alone decides.
  const guess = Math.min(
    size.torqueNm / torquePerKg - hoist.tackleMassKg,
    hoist.payloadKg + (size.radialLoadN - sizing.radialLoadN) / radialPerKg,
  );
  return search(Math.max(1, Math.floor(guess)), failuresUnder);
}

/** The last whole payload without failures. No load falls as the payload rises, so there is one edge. */
function search(guess: number, failuresUnder: (kg: number) => number): LargestPayload {
  let [passing, failing, failures] = [guess, guess, failuresUnder(guess)];
  if (failures !== 0) {
    const atAny = failuresUnder((passing = 1));
    if (atAny !== 0) return { kg: 0, limitedBy: namesOf(atAny) };
  }
  for (let step = 1; failures === 0; step *= 2) {
    passing = failing;
    failures = failuresUnder((failing += step));
  }
  while (failing - passing > 1) {
    const middle = Math.floor((passing + failing) / 2);
    const found = failuresUnder(middle);
    if (found === 0) passing = middle;
    else [failing, failures] = [middle, found];
  }
  return { kg: passing, limitedBy: namesOf(failures) };
}

/** The payload whose rope force and speed take the motor's whole power; undefined where either is not known. */
export function motorPayloadKg(sizing: Sizing): number | undefined {
  const { work, hoist, iF, ηF } = new Trial(sizing);
  const vTr = ropeSpeedOf(work, hoist, iF, drumSpeedOf(work, hoist, iF), 0);
  if (hoist.motorPowerKw * vTr * ηF === 0) return undefined;
  const powerPerKg = usedPowerKw(ropeForceN(1, 0, iF, ηF), vTr);
  return Math.max(0, Math.floor(hoist.motorPowerKw / powerPerKg - hoist.tackleMassKg));
}

const GIVEN_LOADS: readonly FigureKey[] = [
  "ropeForceN",
  "radialLoadN",
  "usedPowerKw",
  "drumTorqueNm",
  "designTorqueNm",
];

/** The given loads, which would rise with a larger payload but cannot be made to. */
export function loadsHeld({ hoist }: Sizing, { kg }: LargestPayload): string[] {
  return kg > hoist.payloadKg ? GIVEN_LOADS.filter((key) => hoist[key] > 0).map((key) => FIELD[key].label) : [];
}

/** All that must be said beside a largest payload, or in its place. */
export function payloadFindings(sizing: Sizing, largest = largestPayloadOf(sizing)): readonly Finding[] {
  const { size, hoist } = sizing;
  if (!size) return NO_FINDINGS;
  if (!largest) return [remark("payloadUnrelated")];
  if (largest.kg === 0) return [remark("payloadNone", { size: size.designation, check: largest.limitedBy })];
  const [fields, payload, power] = [loadsHeld(sizing, largest), motorPayloadKg(sizing), hoist.motorPowerKw];
  return [
    ...(fields.length > 0 ? [doubt("givenHeld", { fields })] : []),
    remark("payloadLimit", { check: largest.limitedBy }),
    ...(payload === undefined
      ? []
      : [payload > 0 ? remark("motorUsedUp", { power, payload }) : remark("motorSpent", { power })]),
  ];
}
