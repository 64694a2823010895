/** The report's CSS: colours and type for the page, and rules for what is inside `.report`. */
export const stylesheet: string = `
:root {
  color-scheme: light dark;
  --paper: #fff; --wash: #f4f6f8; --rule: #dfe3e8; --ink: #1a1f26; --muted: #5b6470;
  --accent: #1d66c1; --good: #11774f; --bad: #c0352b;
}
@media (prefers-color-scheme: dark) {
  :root {
    --paper: #12151a; --wash: #1b2027; --rule: #2e353f; --ink: #e8ebef; --muted: #9ca5b1;
    --accent: #74aef5; --good: #54c99a; --bad: #ff8f84;
  }
}
* { box-sizing: border-box; }
body { margin: 0; background: var(--paper); color: var(--ink); font: 15px/1.5 system-ui, sans-serif; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
.sheet { max-width: 1120px; margin: auto; padding: clamp(20px, 4vw, 44px) clamp(16px, 4vw, 40px) 64px; }
.brand { color: var(--accent); font-size: 13px; font-weight: 600; letter-spacing: .08em; text-transform: uppercase; }
.report { container-type: inline-size; overflow-wrap: anywhere; }
.report :where(h1, h2, h3, p, dl, dd, ul, figure) { margin: 0; padding: 0; }
.report ul { list-style: none; }
.report h1 { font-size: clamp(24px, 4vw, 32px); line-height: 1.25; letter-spacing: -.015em; }
.report h2 { font-size: 19px; line-height: 1.3; letter-spacing: -.01em; }
.report h3 { font-size: 14px; font-weight: 600; }
.report b { font-weight: 600; color: var(--ink); }
.report small { font-size: 13px; color: var(--muted); }
.report section { margin-top: 44px; }
.report .note { max-width: 80ch; margin-top: 6px; color: var(--muted); }
.report .good { color: var(--good); }
.report .bad { color: var(--bad); }
.report .number { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap; }
.report .warning { margin-top: 12px; padding: 10px 14px; border-left: 3px solid #d9751a; background: var(--wash); }

.report .tiles { display: grid; grid-template-columns: repeat(auto-fit, minmax(150px, 1fr)); gap: 12px; margin-top: 22px; }
.report .tiles div { padding: 16px 18px; border-radius: 10px; background: var(--wash); color: var(--muted); font-size: 13px; }
.report .tiles dt { font-size: 14px; font-weight: 600; }
.report .tiles .value { color: var(--ink); font-size: clamp(24px, 3.6cqw, 36px); font-weight: 650; line-height: 1.3; letter-spacing: -.02em; }

.report .bars { display: grid; grid-template-columns: minmax(0, 5fr) 5fr auto; margin-top: 18px; }
.report .bars li { display: grid; grid-column: 1 / -1; grid-template-columns: subgrid; gap: 4px 24px; align-items: center; padding: 9px 0; border-bottom: 1px solid var(--rule); }
.report .bars small { display: block; }
.report .bar i { display: block; height: 14px; min-width: 2px; border-radius: 3px; }

.report .pair, .report .panels { display: grid; gap: 22px 32px; margin-top: 16px; }
.report .pair { grid-template-columns: repeat(auto-fit, minmax(min(100%, max(300px, 40%)), 1fr)); }
.report .panels { grid-template-columns: repeat(auto-fit, minmax(max(215px, 21%), 1fr)); column-gap: 22px; }
.report figure { display: flex; flex-direction: column; min-width: 0; break-inside: avoid; }
.report section > figure, .report section > .legend { margin-top: 14px; }
.report figcaption { flex: 1; margin-bottom: 4px; }
.report figcaption p, .report .axis, .report .legend { color: var(--muted); font-size: 12.5px; }
.report figcaption span { white-space: nowrap; }
.report .across { text-align: right; }
.report .legend { display: flex; flex-wrap: wrap; gap: 0 16px; }
.report .legend svg { margin-right: 6px; vertical-align: -1px; }
.report .plot { container-type: inline-size; padding-right: 12px; color: var(--muted); font-size: 11.5px; }
.report .plot > svg { display: block; }

.report details { margin-top: 18px; }
.report summary { width: fit-content; color: var(--accent); font-size: 14px; cursor: pointer; }
.report .scroll { margin-top: 10px; overflow-x: auto; }
.report table { width: 100%; border-collapse: collapse; font-size: 14px; overflow-wrap: normal; }
.report :where(th, td) { padding: 7px 0 7px 20px; border-bottom: 1px solid var(--rule); text-align: left; font-weight: 400; }
.report td small { display: inline-block; text-align: left; }
.report th:first-child { min-width: 7.5em; padding-left: 0; }
.report thead th { color: var(--muted); font-size: 13px; font-weight: 600; vertical-align: bottom; }
.report thead .number { white-space: normal; }

@container (max-width: 560px) {
  .report .tiles { grid-template-columns: 1fr 1fr; gap: 8px; }
  .report .tiles div { padding: 12px 14px; }
  .report .tiles div:first-child:nth-last-child(odd) { grid-column: 1 / -1; }
  .report .bars { grid-template-columns: minmax(0, 1fr) auto; }
  .report .bars li { column-gap: 12px; align-items: start; }
  .report .bar { grid-area: 2 / 1 / 3 / 3; }
  .report .bar i { height: 8px; }
  .report table { font-size: 13px; }
  .report thead th { font-size: 12px; }
  .report :where(th, td) { padding-left: 10px; }
  .report .panels { grid-template-columns: 1fr 1fr; column-gap: 12px; }
}
/* Every other label goes where a chart is too narrow for them all. */
@container (max-width: 580px) { .ticks:has(:nth-child(10)) :nth-child(even) { display: none; } }
@container (max-width: 440px) { .ticks:has(:nth-child(7)) :nth-child(even) { display: none; } }
@container (max-width: 270px) { .ticks:has(:nth-child(5)) :nth-child(even) { display: none; } }
@container (max-width: 160px) { .ticks:has(:nth-child(4)) :nth-child(even) { display: none; } }
@media print {
  .report .bar i, .report .tiles div { print-color-adjust: exact; }
}
`.replace(/\s*([{};])\s*/g, '$1');
