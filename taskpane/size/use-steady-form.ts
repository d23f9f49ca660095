import { type RefObject, useLayoutEffect, useRef } from "react";

/** Room between the result and a field that is scrolled into view, in px. */
const GAP = 40;

/**
 * For the result that sticks to the top of its panel, and grows with its doubts. The field that is being typed in
 * stays where it is, unless the result would cover it.
 */
export function useSteadyForm(): RefObject<HTMLElement | null> {
  const ref = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const result = ref.current!;
    const panel = result.closest<HTMLElement>("[role=tabpanel]")!;
    let height = result.offsetHeight;
    const observer = new ResizeObserver(() => {
      const growth = result.offsetHeight - height;
      height += growth;
      panel.style.scrollPaddingTop = `${height + GAP}px`;
      const field = panel.querySelector("form :is(input, select):focus");
      // In a wide window the form stands beside the result.
      if (!field || field.getBoundingClientRect().right < result.getBoundingClientRect().left) return;
      panel.scrollTop += growth;
      const covered = result.getBoundingClientRect().bottom - field.getBoundingClientRect().top;
      if (covered > 0 && getComputedStyle(result).position === "sticky") panel.scrollTop -= covered + GAP / 4;
    });
    observer.observe(result);
    return () => observer.disconnect();
  }, []);
  return ref;
}
