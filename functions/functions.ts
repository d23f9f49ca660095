// Microsoft's generator reads these declarations, and Excel shows their comments to users. It takes only top-level
// functions with plain types, and `any[][]` is the one type that lets ranges, text and errors through.
/* eslint-disable @typescript-eslint/no-explicit-any */

import { BUILT_IN } from "../src/catalogue/built-in";
import * as tables from "./table-functions";
import * as cells from "./value-functions";

/**
 * Smallest drum coupling that carries a torque and a radial load and takes the shaft.
 * @customfunction SELECT
 * @param torque Design torque, service factor included, in Nm.
 * @param radialLoad Radial load on the coupling, in N.
 * @param [shaft] Shaft diameter, in mm. Without it, the bore is not checked.
 * @param [series] Series or maker, such as "ITK" or "MALMEDIE". ABC-V by default.
 * @param [corrected] TRUE lets unused torque raise the radial rating. FALSE by default.
 * @param [group] Drive group or service factor. It acts only on the corrected radial load, and does not multiply the torque.
 * @param [uplift] Raises that factor: 20% for a fifth more. It too acts only on the corrected radial load, and does not multiply the torque.
 */
export function SELECT(
  torque: any[][],
  radialLoad: any[][],
  shaft?: any[][],
  series?: any[][],
  corrected?: any[][],
  group?: any[][],
  uplift?: any[][],
): any[][] {
  return cells.SELECT(torque, radialLoad, shaft, series, corrected, group, uplift);
}

/**
 * Sizes a hoist list or a data sheet: a row, or a column, of results for each hoist.
 * @customfunction SIZE
 * @param table The list or data sheet with its labels, and any title or row of units.
 * @param [series] Series or maker for rows that name none. ABC-V by default.
 * @param [results] The results wanted, in order, such as "Coupling, Status, To confirm". The usual eight by default.
 * @param [map] Two columns, Label and Read as, that say how your own labels are read.
 * @param [catalogue] Your own sizes with their header: Coupling, Rated torque, Rated radial load, Bore min. and Bore max., with units.
 */
export function SIZE(table: any[][], series?: any[][], results?: any[][], map?: any[][], catalogue?: any[][]): any[][] {
  return tables.SIZE(table, series, results, map, catalogue);
}

/**
 * One result for one hoist, also in an Excel Table. A doubt shows only under To confirm and Notes.
 * @customfunction HOIST
 * @param labels One row or column of hoist column names, such as "Payload [kg]".
 * @param values The hoist's values, in the same order. It may take in the units beside them.
 * @param [result] Such as "Status", "To confirm", "Replacement", "Largest payload" or "mass". Coupling by default.
 * @param [series] Series or maker, such as "ITK" or "MALMEDIE". ABC-V by default.
 * @param [map] Two columns, Label and Read as, that say how your own labels are read.
 * @param [catalogue] Your own sizes with their header: Coupling, Rated torque, Rated radial load, Bore min. and Bore max., with units.
 */
export function HOIST(
  labels: any[][],
  values: any[][],
  result?: any[][],
  series?: any[][],
  map?: any[][],
  catalogue?: any[][],
): any {
  return tables.HOIST(labels, values, result, series, map, catalogue);
}

/**
 * The calculation for one hoist, step by step, with its checks, rejected sizes and notes.
 * @customfunction EXPLAIN
 * @param labels One row or column of hoist column names, such as "Payload [kg]".
 * @param values The hoist's values, in the same order. It may take in the units beside them.
 * @param [series] Series or maker, such as "ITK" or "MALMEDIE". ABC-V by default.
 * @param [map] Two columns, Label and Read as, that say how your own labels are read.
 * @param [catalogue] Your own sizes with their header: Coupling, Rated torque, Rated radial load, Bore min. and Bore max., with units.
 */
export function EXPLAIN(
  labels: any[][],
  values: any[][],
  series?: any[][],
  map?: any[][],
  catalogue?: any[][],
): any[][] {
  return tables.EXPLAIN(labels, values, series, map, catalogue);
}

/**
 * One hoist in every series, each by its own maker's method.
 * @customfunction COMPARE
 * @param labels One row or column of hoist column names, such as "Payload [kg]".
 * @param values The hoist's values, in the same order. It may take in the units beside them.
 * @param [map] Two columns, Label and Read as, that say how your own labels are read.
 * @param [catalogue] Your own sizes with their header: Coupling, Rated torque, Rated radial load, Bore min. and Bore max., with units.
 */
export function COMPARE(labels: any[][], values: any[][], map?: any[][], catalogue?: any[][]): any[][] {
  return tables.COMPARE(labels, values, map, catalogue);
}

/**
 * Checks a coupling: OK, or FAILS with each failed check.
 * @customfunction CHECK
 * @param coupling Designation, such as "ABC-V-450".
 * @param torque Design torque, service factor included, in Nm.
 * @param radialLoad Radial load on the coupling, in N.
 * @param [shaft] Shaft diameter, in mm. Without it, the bore is not checked.
 * @param [corrected] TRUE lets unused torque raise the radial rating. FALSE by default.
 * @param [group] Drive group or service factor. It acts only on the corrected radial load, and does not multiply the torque.
 * @param [uplift] Raises that factor: 20% for a fifth more. It too acts only on the corrected radial load, and does not multiply the torque.
 */
export function CHECK(
  coupling: any[][],
  torque: any[][],
  radialLoad: any[][],
  shaft?: any[][],
  corrected?: any[][],
  group?: any[][],
  uplift?: any[][],
): any[][] {
  return cells.CHECK(coupling, torque, radialLoad, shaft, corrected, group, uplift);
}

/**
 * The larger of a coupling's torque and radial utilisation; 1 is its limit.
 * @customfunction UTILISATION
 * @param coupling Designation, such as "ABC-V-450".
 * @param torque Design torque, service factor included, in Nm.
 * @param radialLoad Radial load on the coupling, in N.
 * @param [corrected] TRUE lets unused torque raise the radial rating. FALSE by default.
 * @param [group] Drive group or service factor. It acts only on the corrected radial load, and does not multiply the torque.
 * @param [uplift] Raises that factor: 20% for a fifth more. It too acts only on the corrected radial load, and does not multiply the torque.
 */
export function UTILISATION(
  coupling: any[][],
  torque: any[][],
  radialLoad: any[][],
  corrected?: any[][],
  group?: any[][],
  uplift?: any[][],
): any[][] {
  return cells.UTILISATION(coupling, torque, radialLoad, corrected, group, uplift);
}

/**
 * Design torque in Nm, from installed or used power.
 * @customfunction TAMAX
 * @param power Installed or used power of this drum, in kW.
 * @param drumSpeed Drum speed, in rpm.
 * @param group Drive group, such as "M5", "2m" or "II"; or the service factor itself.
 * @param [series] Series or maker, such as "ITK" or "MALMEDIE". ABC-V by default.
 * @param [uplift] Raises the service factor: 20% for a fifth more. None by default.
 */
export function TAMAX(power: any[][], drumSpeed: any[][], group: any[][], series?: any[][], uplift?: any[][]): any[][] {
  return cells.TAMAX(power, drumSpeed, group, series, uplift);
}

/**
 * Design torque in Nm, from the rope force.
 * @customfunction TAMAXROPE
 * @param ropeForce Force of all ropes on the drum, in N.
 * @param drumDiameter Drum diameter to the middle of the rope, in mm.
 * @param group Drive group, such as "M5", "2m" or "II"; or the service factor itself.
 * @param [series] Series or maker, such as "ITK" or "MALMEDIE". ABC-V by default.
 * @param [uplift] Raises the service factor: 20% for a fifth more. None by default.
 */
export function TAMAXROPE(
  ropeForce: any[][],
  drumDiameter: any[][],
  group: any[][],
  series?: any[][],
  uplift?: any[][],
): any[][] {
  return cells.TAMAXROPE(ropeForce, drumDiameter, group, series, uplift);
}

/**
 * Radial load on the coupling in N, from rope force and drum mass.
 * @customfunction FRMAX
 * @param ropeForce Force of all ropes on the drum, in N.
 * @param drumMass Mass of the drum, in kg.
 * @param ropes Number of ropes that run onto the drum.
 * @param [ropeOffset] One rope: its least distance b from the coupling, in mm. Without it, the whole rope force counts.
 * @param [bearingSpan] One rope: distance l from the coupling to the far bearing, in mm.
 */
export function FRMAX(
  ropeForce: any[][],
  drumMass: any[][],
  ropes: any[][],
  ropeOffset?: any[][],
  bearingSpan?: any[][],
): any[][] {
  return cells.FRMAX(ropeForce, drumMass, ropes, ropeOffset, bearingSpan);
}

/**
 * Permissible radial load in N, corrected for unused torque.
 * @customfunction FKKORR
 * @param coupling Designation, such as "ABC-V-450".
 * @param torque Design torque, service factor included, in Nm.
 * @param [group] Drive group or service factor. It acts only on the corrected radial load, and does not multiply the torque.
 * @param [uplift] Raises that factor: 20% for a fifth more. It too acts only on the corrected radial load, and does not multiply the torque.
 */
export function FKKORR(coupling: any[][], torque: any[][], group?: any[][], uplift?: any[][]): any[][] {
  return cells.FKKORR(coupling, torque, group, uplift);
}

/**
 * Force of all ropes on the drum, in N.
 * @customfunction ROPEFORCE
 * @param payload Largest load under the hook, in kg.
 * @param tackleMass Mass of hook block and other tackle, in kg. Blank counts as 0.
 * @param reeving Reeving ratio (not the falls), or falls and ropes as text: "4/2".
 * @param [efficiency] Overall efficiency up to 1, or "roller" or "slide" for the maker's table. Roller by default.
 * @param [series] Series or maker, such as "ITK" or "MALMEDIE". ABC-V by default.
 */
export function ROPEFORCE(
  payload: any[][],
  tackleMass: any[][],
  reeving: any[][],
  efficiency?: any[][],
  series?: any[][],
): any[][] {
  return cells.ROPEFORCE(payload, tackleMass, reeving, efficiency, series);
}

/**
 * Overall efficiency of reeving and drum, from the maker's table.
 * @customfunction EFFICIENCY
 * @param reeving Reeving ratio (not the falls), or falls and ropes as text: "4/2".
 * @param [bearings] "roller" or "slide". Roller by default.
 * @param [series] Series or maker, such as "ITK" or "MALMEDIE". ABC-V by default.
 */
export function EFFICIENCY(reeving: any[][], bearings?: any[][], series?: any[][]): any[][] {
  return cells.EFFICIENCY(reeving, bearings, series);
}

/**
 * The maker's service factor C for a drive group.
 * @customfunction SERVICEFACTOR
 * @param group Drive group, such as "M5", "2m" or "II"; or the service factor itself.
 * @param [series] Series or maker, such as "ITK" or "MALMEDIE". ABC-V by default.
 * @param [uplift] Raises the service factor: 20% for a fifth more. None by default.
 */
export function SERVICEFACTOR(group: any[][], series?: any[][], uplift?: any[][]): any[][] {
  return cells.SERVICEFACTOR(group, series, uplift);
}

/**
 * Drum speed in rpm.
 * @customfunction DRUMSPEED
 * @param motorSpeed Motor speed, in rpm.
 * @param gearRatio Motor speed divided by drum speed.
 */
export function DRUMSPEED(motorSpeed: any[][], gearRatio: any[][]): any[][] {
  return cells.DRUMSPEED(motorSpeed, gearRatio);
}

/**
 * Rope speed at the drum, in m/min.
 * @customfunction ROPESPEED
 * @param drumDiameter Drum diameter to the middle of the rope, in mm.
 * @param drumSpeed Drum speed, in rpm.
 */
export function ROPESPEED(drumDiameter: any[][], drumSpeed: any[][]): any[][] {
  return cells.ROPESPEED(drumDiameter, drumSpeed);
}

/**
 * Power used at the drum, in kW.
 * @customfunction USEDPOWER
 * @param ropeForce Force of all ropes on the drum, in N.
 * @param ropeSpeed Rope speed at the drum, in m/min.
 */
export function USEDPOWER(ropeForce: any[][], ropeSpeed: any[][]): any[][] {
  return cells.USEDPOWER(ropeForce, ropeSpeed);
}

/**
 * Drive group M1 to M8, to FEM 1.001.
 * @customfunction DRIVEGROUP
 * @param spectrum Load spectrum: "L1" to "L4", or its factor km up to 1.
 * @param hours Total running time over the service life, in hours; not hours a day.
 */
export function DRIVEGROUP(spectrum: any[][], hours: any[][]): any[][] {
  return cells.DRIVEGROUP(spectrum, hours);
}

/**
 * One catalogue value of a coupling, in kg, N, Nm or mm.
 * @customfunction PROPERTY
 * @param coupling Designation, such as "ABC-V-450".
 * @param name A name such as "torque", "bore_max" or "mass", or the maker's symbol, such as "d2".
 */
export function PROPERTY(coupling: any[][], name: any[][]): any[][] {
  return cells.PROPERTY(coupling, name);
}

/**
 * A catalogue table of a series or one size, with units in its header.
 * @customfunction TABLE
 * @param series A series, a maker or one coupling, such as "TTXs" or "ITK-100".
 * @param [table] ratings (the default), dimensions, flange, service, lubricant, wear, splines, shrink_fit, keyways, service_factors or efficiency.
 */
export function TABLE(series: any[][], table?: any[][]): any[][] {
  return tables.TABLE(series, table);
}

/**
 * The other sizes on the same drum flange, and what differs.
 * @customfunction EQUIVALENT
 * @param coupling Designation, such as "ABC-V-450".
 */
export function EQUIVALENT(coupling: any[][]): any[][] {
  return tables.EQUIVALENT(coupling);
}

/**
 * A keyway dimension to DIN 6885-1, in mm.
 * @customfunction KEYWAY
 * @param shaft Shaft diameter, over 38 up to 500 mm.
 * @param name "b", "h", "t1", "t2", "tolerance", "r2_min" or "r2_max". The radii are SIBRE's.
 */
export function KEYWAY(shaft: any[][], name: any[][]): any[][] {
  return cells.KEYWAY(shaft, name);
}

/**
 * Pressure on the keys in MPa: an estimate to DIN 6892 method C.
 * @customfunction KEYPRESSURE
 * @param torque Design torque, service factor included, in Nm.
 * @param shaft Shaft diameter, over 38 up to 500 mm.
 * @param bearingLength Length over which the key bears, in mm.
 * @param [keys] Number of keys, 1 or 2. One by default.
 */
export function KEYPRESSURE(torque: any[][], shaft: any[][], bearingLength: any[][], keys?: any[][]): any[][] {
  return cells.KEYPRESSURE(torque, shaft, bearingLength, keys);
}

/**
 * Temperature in °C for shrinking on the bare hub, to DIN 7190-1.
 * @customfunction SHRINKTEMP
 * @param oversize Largest oversize of the shaft, in µm.
 * @param bore Bore diameter, in mm.
 */
export function SHRINKTEMP(oversize: any[][], bore: any[][]): any[][] {
  return cells.SHRINKTEMP(oversize, bore);
}

/**
 * The wear in mm at which a coupling must be replaced.
 * @customfunction WEARLIMIT
 * @param coupling Designation, such as "ABC-V-450".
 * @param [twoDirections] TRUE for two load directions, which halves the limit. FALSE by default.
 */
export function WEARLIMIT(coupling: any[][], twoDirections?: any[][]): any[][] {
  return cells.WEARLIMIT(coupling, twoDirections);
}

/**
 * The add-in's version and the catalogue editions.
 * @customfunction VERSION
 */
export function VERSION(): string {
  return BUILT_IN.versions;
}
