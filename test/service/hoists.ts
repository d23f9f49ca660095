import fc from "fast-check";
import { BUILT_IN } from "../../src/catalogue/built-in";
import { couplingProperty, sizeHoist } from "../../src/index";

export const SEEDED = { seed: 13, numRuns: 400 };

/** Two ropes and a ratio of 4, with an efficiency of its own, so that the loads can be worked out by hand. */
export const HOIST = {
  "Payload [kg]": 32000,
  "Tackle mass [kg]": 1000,
  "Drum mass [kg]": 1500,
  "Reeving ratio": 4,
  "Ropes on drum": 2,
  "Drum diameter [mm]": 800,
  Efficiency: 0.95,
  "Drive group": "M7",
};

export const loads = (torque: number, radial: number, installed: string, more = {}, options = {}) =>
  sizeHoist({ "Design torque": torque, "Radial load": radial, "Installed coupling": installed, ...more }, options);

export const flangeOf = (name: string) =>
  ["spigot", "bolt_circle", "flats"].map((figure) => couplingProperty(name, figure));

/** An installed size, and a hoist that loads it from lightly to twice over. */
export const installedHoists = fc
  .record({
    size: fc.constantFrom(...BUILT_IN.sizes.filter(({ torqueNm }) => torqueNm > 15000)),
    share: fc.double({ min: 0.4, max: 2, noNaN: true }),
    diameter: fc.integer({ min: 8, max: 30 }),
    group: fc.integer({ min: 1, max: 8 }),
    ropes: fc.constantFrom(1, 2),
    bore: fc.option(fc.double({ min: 0, max: 1, noNaN: true })),
    corrected: fc.boolean(),
  })
  .map(({ size, share, diameter, group, ropes, bore, corrected }) => {
    const drumMm = (size.spigotMm * diameter) / 6;
    const ropeN = (share * size.torqueNm) / 1.5 / (drumMm / 2000);
    return {
      "Payload [kg]": Math.round(ropeN * 0.36),
      "Tackle mass [kg]": Math.round(ropeN * 0.02) + 100,
      "Drum mass [kg]": 500,
      "Reeving ratio": 4,
      "Ropes on drum": ropes,
      "Drum diameter [mm]": drumMm,
      "Drive group": `M${group}`,
      "Shaft diameter [mm]": bore === null ? "" : Math.round(size.boreMinMm + bore * (size.boreMaxMm - size.boreMinMm)),
      Corrected: corrected,
      "Installed coupling": size.designation,
    };
  });

export const OWN_HEADER = [
  ...["Coupling", "Rated torque [kNm]", "Rated radial load [kN]", "Bore min. [mm]", "Bore max. [mm]", "Series"],
  ...[
    "Spigot [mm]",
    "Bolt circle [mm]",
    "Width across flats [mm]",
    "Bolt count",
    "Bolt thread",
    "Bearing",
    "Wear limit [mm]",
  ],
];

/** Made-up sizes. Z-20 has the flange of ITK-100 and ABC-V-450. */
export const OWN = [
  OWN_HEADER,
  ["Z-30", 300, 250, 160, 300, "Zeta", "", "", "", "", "", "", ""],
  ["Z-10", 50, 70, 100, 180, "Zeta", "", "", "", "", "", "floating", 5],
  ["Z-20", 110, 120, 140, 230, "Zeta", 450, 530, 530, 14, "M20", "floating", 6],
];
