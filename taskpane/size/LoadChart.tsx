import { makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useId, useLayoutEffect, useRef, useState } from "react";
import type { Size } from "../../src/catalogue/model";
import { radialLimitN } from "../../src/sizing/checks";
import type { Sizing } from "../../src/sizing/size-hoist";
import { listed } from "../../src/common/text";
import { grouped, withUnit } from "../parts/format";
import { useLayout } from "../parts/layout";
import { beyondTheChart, chartOf } from "./chart";

const MARGIN = { left: 38, right: 8, top: 20, bottom: 34 };
const LABEL_HEIGHT = 13;
const DESIGNATION_WIDTH = 85;

const useStyles = makeStyles({
  svg: { display: "block", width: "100%", fontSize: "11px", fill: tokens.colorNeutralForeground3 },
  grid: { stroke: tokens.colorNeutralStroke3 },
  axes: { fill: "none", stroke: tokens.colorNeutralStrokeAccessible },
  area: { fill: tokens.colorBrandForeground1, opacity: 0.1 },
  chosen: { fill: "none", stroke: tokens.colorBrandForeground1, strokeWidth: "2px" },
  chosenLabel: { fill: tokens.colorBrandForeground1, fontWeight: tokens.fontWeightSemibold },
  passing: { fill: tokens.colorNeutralForeground1, stroke: tokens.colorNeutralBackground1 },
  failing: { fill: tokens.colorPaletteRedForeground1, stroke: tokens.colorNeutralBackground1 },
});

/** Radial load over torque: each size's limits as a corner, and the hoist as a point. */
export function LoadChart({ sizing }: { sizing: Sizing }): ReactElement {
  const styles = useStyles();
  const layout = useLayout();
  const plot = useId();
  const svg = useRef<SVGSVGElement>(null);
  const [width, setWidth] = useState(296);
  // Drawn at its true width, so that the lettering keeps its size.
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth((now) => entry!.contentRect.width || now));
    observer.observe(svg.current!.parentElement!);
    return () => observer.disconnect();
  }, []);

  const { sizes, focus, torque, radial } = chartOf(sizing);
  const height = Math.round(Math.min(300, Math.max(200, width * 0.62)));
  const [left, right, top, bottom] = [MARGIN.left, width - MARGIN.right, MARGIN.top, height - MARGIN.bottom];
  const x = (torqueNm: number): number => left + (torqueNm / torque.max) * (right - left);
  const y = (radialN: number): number => bottom - (radialN / radial.max) * (bottom - top);
  const corner = (size: Size): string => `M${left} ${y(size.radialLoadN)}H${x(size.torqueNm)}V${bottom}`;
  const slope = `M${left} ${y(radialLimitN(focus, { ...sizing, torqueNm: 0 }))}L${x(focus.torqueNm)} ${y(focus.radialLoadN)}`;
  const labelY = (size: Size): number => {
    const next = sizes[sizes.indexOf(size) + 1];
    const crowded = next && y(size.radialLoadN) - y(next.radialLoadN) < LABEL_HEIGHT + 2;
    return y(size.radialLoadN) + (crowded || (sizing.corrected && size === focus) ? LABEL_HEIGHT : -4);
  };
  const limits = sizes.map(
    (size) => `${size.designation} takes ${withUnit(size.torqueNm, "Nm")} and ${withUnit(size.radialLoadN, "N")}`,
  );
  const point = `${withUnit(sizing.torqueNm, "Nm")}, ${withUnit(sizing.radialLoadN, "N")}`;

  return (
    <figure>
      <svg
        ref={svg}
        className={styles.svg}
        viewBox={`0 0 ${width} ${height}`}
        role="img"
        aria-label={`Radial load over torque. The hoist is at ${point}. ${listed(limits)}.`}
      >
        <clipPath id={plot}>
          <rect x={left} y={top} width={right - left} height={bottom - top} />
        </clipPath>
        {radial.ticks.map((tick) => (
          <g key={tick}>
            <path className={styles.grid} d={`M${left} ${y(tick)}H${right}`} />
            <text x={left - 5} y={y(tick) + 4} textAnchor="end">
              {grouped(tick / 1000, 1)}
            </text>
          </g>
        ))}
        {torque.ticks.map((tick) => (
          <g key={tick}>
            <path className={styles.grid} d={`M${x(tick)} ${top}V${bottom}`} />
            <text x={x(tick)} y={bottom + 14} textAnchor="middle">
              {grouped(tick / 1000, 1)}
            </text>
          </g>
        ))}
        <text y={11}>Radial load [kN]</text>
        <text x={right} y={height - 4} textAnchor="end">
          Torque [kNm]
        </text>
        <path className={styles.axes} d={`M${left} ${top}V${bottom}H${right}`} />
        {sizes.map((size) => size !== focus && <path key={size.name} className={styles.axes} d={corner(size)} />)}
        <g clipPath={`url(#${plot})`}>
          <path className={styles.area} d={`${slope}V${bottom}H${left}Z`} />
          <path className={styles.chosen} d={corner(focus)} />
          {sizing.corrected && <path className={styles.chosen} strokeDasharray="5 4" d={slope} />}
        </g>
        {sizes.map((size) => (
          <text
            key={size.name}
            className={size === focus ? styles.chosenLabel : undefined}
            x={x(size.torqueNm) - 4}
            y={labelY(size)}
            textAnchor="end"
          >
            {size === focus && !sizing.corrected && x(size.torqueNm) - left > DESIGNATION_WIDTH
              ? size.designation
              : size.name}
          </text>
        ))}
        <circle
          className={sizing.status === "OK" ? styles.passing : styles.failing}
          cx={x(sizing.torqueNm)}
          cy={y(sizing.radialLoadN)}
          r={5}
        />
      </svg>
      <figcaption className={layout.quiet}>
        ● this hoist. Solid lines: the ratings of {sizing.series.name} sizes.
        {sizing.corrected && ` Dashed: the corrected limit of ${focus.designation}.`} {beyondTheChart(sizing, focus)}
      </figcaption>
    </figure>
  );
}
