import { MAX_SERVICE_FACTOR } from "../../reading/fields";

/** The fixed sentences of the Notes column. They stand on the sheet Guide, where the formulas look them up. */

/** A step gives a fault by its place here, counted from 1. */
export const FAULTS = {
  falls: "Falls, Ropes on drum and Reeving ratio do not agree. The ratio is the falls divided by the ropes.",
  efficiency:
    "The maker's table has no efficiency for this Reeving ratio. Give the Efficiency of reeving and drum together.",
  factor: `The Service factor must lie between the maker's lowest and ${MAX_SERVICE_FACTOR}. For more, add an Uplift.`,
  basis: "The Torque basis gives no torque. Add the inputs of its step, or clear it.",
  torque: "There is no torque. Give the Design torque, or the Drive group and the inputs of one torque step.",
  radial: "There is no radial load. Give the Radial load, or Payload, reeving, Ropes on drum and Drum mass.",
  offset: "The Rope offset must be less than the Bearing span.",
  underRope: "The Radial load is less than the rope alone puts on the coupling. Add the Drum mass.",
  correction: "This maker's Corrected radial load needs the Drive group.",
} as const;

export function faultNumber(id: keyof typeof FAULTS): string {
  return String(Object.keys(FAULTS).indexOf(id) + 1);
}

/** By their names in the workbook. */
export const REMARKS = {
  No_size: "No size of this series carries both loads and takes the shaft.",
  Fails: "The installed coupling fails.",
  No_shaft: "The bore is not checked.",
  No_tackle: "No tackle mass is counted.",
  Unused: "A payload, power or torque is not used: add the reeving, a speed or the Drive group.",
  Wear_open: "The wear is not settled: it needs an installed coupling with a limit, and Two load directions.",
} as const;
