import { driveGroupFor } from "../src/catalogue/drive-groups";
import { keyPressure } from "../src/sizing/key-pressure";
import { shrinkTemperatureCelsius } from "../src/sizing/shrink-fit";
import { keywayFigure, keywayFor } from "../src/catalogue/keyways";
import { BUILT_IN } from "../src/catalogue/built-in";
import { fault } from "../src/messages/finding";
import type { Series } from "../src/catalogue/model";
import { property, wearLimitMm } from "../src/catalogue/property";
import { invalid, type OutputCell, Problem, unavailable } from "../src/messages/problem";
import type { Duty } from "../src/reading/duty";
import { readBearingLength, readHours, readKeys, readOversize, readSpectrum } from "../src/reading/inputs";
import { canCorrect, type Demand, describeFailures, failuresOf, radialLimitN, TORQUE } from "../src/sizing/checks";
import * as equations from "../src/sizing/equations";
import { serviceFactor, tableEfficiency } from "../src/sizing/factors";
import { derivedRadialLoad } from "../src/sizing/radial-load";
import { selectSize, whyNoSize } from "../src/sizing/selection";
import { Working } from "../src/sizing/working";
import * as arg from "./arguments";
import { cellwise } from "./cellwise";

/** The functions that give one value for each place of their ranges. */

function then<T>(value: T | Problem, next: (value: T) => OutputCell): OutputCell {
  return value instanceof Problem ? value : next(value);
}

function worked(series: Series, calculate: (work: Working) => number): number | Problem {
  const work = new Working(series.maker);
  return work.answer(calculate(work));
}

function factorOf(duty: Duty, series: Series, uplift: number): number | Problem {
  return worked(series, (work) => serviceFactor(work, duty.driveGroup, duty.serviceFactor, uplift));
}

function demandOf(
  series: Series,
  torqueNm: number,
  radialLoadN: number,
  shaftMm: number,
  corrected: boolean,
  duty: Duty,
  uplift: number,
): Demand | Problem {
  const factor = factorOf(duty, series, uplift);
  if (factor instanceof Problem) return factor;
  if (corrected && !canCorrect(series, factor)) {
    return invalid(fault("correctionNeedsGroup", { maker: series.maker.name }));
  }
  return { torqueNm, radialLoadN, shaftMm, corrected, serviceFactor: factor };
}

export const TAMAX = cellwise(
  [arg.power, arg.drumSpeed, arg.group, arg.series, arg.uplift],
  (kW, rpm, duty, series, uplift) =>
    then(factorOf(duty, series, uplift), (factor) => equations.torqueFromPowerNm(kW, rpm, factor)),
);

export const TAMAXROPE = cellwise(
  [arg.ropeForce, arg.drumDiameter, arg.group, arg.series, arg.uplift],
  (ropeN, diameterMm, duty, series, uplift) =>
    then(factorOf(duty, series, uplift), (factor) => equations.torqueFromRopeNm(ropeN, diameterMm, factor)),
);

export const FRMAX = cellwise(
  [arg.ropeForce, arg.drumMass, arg.ropes, arg.ropeOffset, arg.bearingSpan],
  (ropeN, drumKg, ropes, offsetMm, spanMm) =>
    worked(BUILT_IN.defaultSeries, (work) => derivedRadialLoad(work, ropeN, drumKg, ropes, offsetMm, spanMm)),
);

export const SELECT = cellwise(
  [arg.torque, arg.radialLoad, arg.optionalShaft, arg.series, arg.corrected, arg.optionalGroup, arg.uplift],
  (torqueNm, radialN, shaftMm, series, corrected, duty, uplift) =>
    then(
      demandOf(series, torqueNm, radialN, shaftMm, corrected, duty, uplift),
      (demand) => selectSize(series, demand)?.designation ?? unavailable(whyNoSize(series, demand)),
    ),
);

export const CHECK = cellwise(
  [arg.coupling, arg.torque, arg.radialLoad, arg.optionalShaft, arg.corrected, arg.optionalGroup, arg.uplift],
  (size, torqueNm, radialN, shaftMm, corrected, duty, uplift) =>
    then(demandOf(size.series, torqueNm, radialN, shaftMm, corrected, duty, uplift), (demand) => {
      const failures = failuresOf(size, demand);
      return failures === 0 ? "OK" : `FAILS: ${describeFailures(size, demand, failures)}`;
    }),
);

export const UTILISATION = cellwise(
  [arg.coupling, arg.torque, arg.radialLoad, arg.corrected, arg.optionalGroup, arg.uplift],
  (size, torqueNm, radialN, corrected, duty, uplift) =>
    then(demandOf(size.series, torqueNm, radialN, 0, corrected, duty, uplift), (demand) =>
      Math.max(torqueNm / size.torqueNm, radialN / radialLimitN(size, demand)),
    ),
);

export const FKKORR = cellwise(
  [arg.coupling, arg.torque, arg.optionalGroup, arg.uplift],
  (size, torqueNm, duty, uplift) =>
    then(demandOf(size.series, torqueNm, 0, 0, true, duty, uplift), (demand) =>
      failuresOf(size, demand) & TORQUE
        ? unavailable(
            fault("noCorrectedLoad", { size: size.designation, failures: describeFailures(size, demand, TORQUE) }),
          )
        : radialLimitN(size, demand),
    ),
);

export const EFFICIENCY = cellwise([arg.reevingRatio, arg.bearings, arg.series], (ratio, bearings, series) =>
  worked(series, (work) => tableEfficiency(work, ratio, bearings)),
);

export const ROPEFORCE = cellwise(
  [arg.payload, arg.tackleMass, arg.reevingRatio, arg.efficiencyOrBearings, arg.series],
  (payloadKg, tackleKg, ratio, given, series) =>
    then(
      typeof given === "number" ? given : worked(series, (work) => tableEfficiency(work, ratio, given)),
      (efficiency) => equations.ropeForceN(payloadKg, tackleKg, ratio, efficiency),
    ),
);

export const SERVICEFACTOR = cellwise([arg.group, arg.series, arg.uplift], factorOf);
export const DRUMSPEED = cellwise([arg.motorSpeed, arg.gearRatio], equations.drumSpeedRpm);
export const ROPESPEED = cellwise([arg.drumDiameter, arg.drumSpeed], equations.ropeSpeedMPerMin);
export const USEDPOWER = cellwise([arg.ropeForce, arg.ropeSpeed], equations.usedPowerKw);
export const DRIVEGROUP = cellwise([readSpectrum, readHours], driveGroupFor);
export const PROPERTY = cellwise([arg.coupling, arg.propertyName], property);
export const SHRINKTEMP = cellwise([readOversize, arg.bore], shrinkTemperatureCelsius);
export const WEARLIMIT = cellwise([arg.coupling, arg.twoDirections], wearLimitMm);

export const KEYWAY = cellwise([arg.keyedShaft, arg.keywayName], (shaftMm, name) =>
  then(keywayFor(shaftMm), (band) => keywayFigure(band, name)),
);

export const KEYPRESSURE = cellwise(
  [arg.torque, arg.keyedShaft, readBearingLength, readKeys],
  (torqueNm, shaftMm, lengthMm, keys) =>
    then(keyPressure(torqueNm, shaftMm, lengthMm, keys), ({ pressureMPa }) => pressureMPa),
);
