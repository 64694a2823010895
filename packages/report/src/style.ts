/** The report's CSS: colours and type for the page, and rules for what is inside `.report`. */
export const stylesheet: string = `
:root {
  color-scheme: light dark;
  --paper: #fff; --wash: #f4f6f8; --rule: #dfe3e8; --ink: #1a1f26; --muted: #5b6470;
  --accent: #1d66c1; --good: #11774f; --bad: #c0352b; --rival: #a5510a; --tint: #edf4fd;
}
@media (prefers-color-scheme: dark) {
  :root {
    --paper: #12151a; --wash: #1b2027; --rule: #2e353f; --ink: #e8ebef; --muted: #9ca5b1;
    --accent: #74aef5; --good: #54c99a; --bad: #ff8f84; --rival: #f0a35c; --tint: #152234;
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
.report h1 + section { margin-top: 24px; }
.report section:first-child { margin-top: 12px; }
.report a { color: var(--accent); text-underline-offset: 2px; }
.report .note { max-width: 80ch; margin-top: 6px; color: var(--muted); }
.report .good { color: var(--good); }
.report .bad { color: var(--bad); }
.report b.rival, .report .rival b { color: var(--rival); }
.report .number { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap; }
.report .warning { margin-top: 12px; padding: 10px 14px; border-left: 3px solid var(--muted); background: var(--wash); font-size: 14px; }

.report .next { padding: 22px 26px; border-radius: 14px; background: var(--tint); }
.report .next h2 span { color: var(--muted); font-weight: 400; }
.report .next .note { margin-top: 12px; font-size: 13px; }
.report .advice { display: flex; flex-wrap: wrap; align-items: end; justify-content: space-between; column-gap: 40px; }
.report .advice .scroll { width: 100%; }
.report .advice .note { max-width: 52ch; }
.report .next .warning { background: var(--paper); }
.report .next .pair, .report .next .pair .scroll { margin-top: 0; }
.report .facts { display: flex; flex-wrap: wrap; gap: 14px 52px; margin-top: 14px; color: var(--muted); font-size: 13px; }
.report .facts dt, .report .tiles dt { font-size: 14px; font-weight: 600; }
.report .value { color: var(--ink); font-weight: 650; letter-spacing: -.02em; }
.report .facts .value { font-size: 30px; line-height: 48px; }
.report .facts .lead .value { color: var(--accent); font-size: 44px; }

.report .tiles { display: grid; grid-auto-flow: column; grid-auto-columns: 1fr; gap: 10px; margin-top: 16px; }
.report .tiles div { display: flex; flex-direction: column; padding: 14px 16px; border-radius: 10px; background: var(--wash); color: var(--muted); font-size: 13px; }
.report .tiles .value { font-size: clamp(23px, 2.7cqw, 28px); line-height: 1.4; }
.report .tiles .rival { margin-top: auto; padding-top: 8px; }

.report .bars { display: grid; grid-template-columns: minmax(0, 5fr) 5fr auto; margin-top: 18px; }
.report .bars li { display: grid; grid-column: 1 / -1; grid-template-columns: subgrid; gap: 4px 24px; align-items: center; padding: 9px 0; border-bottom: 1px solid var(--rule); }
.report .bars small { display: block; }
.report .bar i { display: block; height: 14px; min-width: 2px; border-radius: 3px; }

.report .pair, .report .panels { display: grid; gap: 22px 32px; margin-top: 16px; }
.report .panels { column-gap: 22px; }
.report .by-2 { grid-template-columns: repeat(2, minmax(0, 1fr)); }
.report .by-3 { grid-template-columns: repeat(3, minmax(0, 1fr)); }
.report .by-4 { grid-template-columns: repeat(4, minmax(0, 1fr)); }
.report .by-2 > :last-child:nth-child(odd) { grid-column: 1 / -1; }
.report figure { display: flex; flex-direction: column; min-width: 0; break-inside: avoid; }
.report :is(section, details) > :is(figure, .legend) { margin-top: 20px; }
.report .pair:has(.list) figure { align-self: start; }
.report figcaption { flex: 1; margin-bottom: 4px; }
.report figcaption p, .report .axis, .report .legend { color: var(--muted); font-size: 12.5px; }
.report .across { text-align: right; }
.report .legend { display: flex; flex-wrap: wrap; gap: 0 16px; }
.report .legend svg { margin-right: 6px; vertical-align: -1px; }
.report .plot { container-type: inline-size; padding-right: 12px; color: var(--muted); font-size: 11.5px; }
.report .plot > svg, .report .lane svg { display: block; }
.report .lane { padding: 4px 12px 2px 0; color: var(--muted); font-size: 12px; }
.report .lane svg { background: var(--wash); }
.report .small.dated .ticks :first-child { text-anchor: start; }
.report .small.dated .ticks :last-child { text-anchor: end; }

.report details { margin-top: 18px; }
.report summary { width: fit-content; color: var(--accent); font-size: 14px; cursor: pointer; }
.report .scroll { margin-top: 10px; overflow-x: auto; }
/* A shadow shows that a table goes on to the right, so that a cut number is not read as a whole one. */
@keyframes goes-on { 0%, 90% { box-shadow: inset -16px 0 12px -12px var(--muted); } }
@supports (animation-timeline: scroll()) {
  .report .scroll { animation: goes-on linear; animation-timeline: scroll(self inline); }
}
.report table { width: 100%; border-collapse: collapse; font-size: 14px; overflow-wrap: normal; }
.report :where(th, td) { padding: 7px 0 7px 20px; border-bottom: 1px solid var(--rule); text-align: left; font-weight: 400; }
.report td small { display: inline-block; text-align: left; }
.report th:first-child { min-width: 7.5em; padding-left: 0; }
.report thead th { color: var(--muted); font-size: 13px; font-weight: 600; vertical-align: bottom; }
.report thead .number { white-space: normal; }
.report section > .list { max-width: 520px; margin-top: 16px; }
.report .list .scroll { margin-top: 0; }
.report tbody th small, .report .bad + small { display: block; text-align: inherit; }
.report .summed tbody tr:last-child > * { font-weight: 600; }

.report .attention { display: grid; grid-template-columns: fit-content(30%) auto 1fr; margin-top: 12px; font-size: 14px; }
.report .attention li { display: grid; grid-column: 1 / -1; grid-template-columns: subgrid; gap: 2px 20px; align-items: baseline; padding: 9px 0; border-bottom: 1px solid var(--rule); }
.report .tag { justify-self: start; padding: 1px 9px; border-radius: 10px; background: var(--wash); font-size: 12.5px; font-weight: 600; white-space: nowrap; }
.report .controls { display: flex; flex-wrap: wrap; align-items: center; gap: 10px; margin-top: 14px; color: var(--muted); font-size: 14px; }
.report .controls > :is(input, button) { padding: 7px 12px; border: 1px solid var(--muted); border-radius: 8px; background: none; color: var(--ink); font: inherit; }
.report .controls > input { width: min(100%, 320px); margin-right: 8px; font-size: 16px; }
.report .controls > button { cursor: pointer; }
.report .controls > [aria-disabled=true] { border-color: var(--rule); color: var(--muted); cursor: default; }
.report th button { min-height: 24px; padding: 0; border: 0; background: none; color: inherit; font: inherit; text-align: inherit; outline-offset: -2px; cursor: pointer; }
.report [aria-sort] button { color: var(--ink); }
.report [aria-sort] button::after { content: '\\a0↑' / ''; }
.report [aria-sort=descending] button::after { content: '\\a0↓' / ''; }
.report #items tr > :first-child { position: sticky; left: 0; max-width: 40cqw; background: var(--paper); overflow-wrap: anywhere; }
.report .calm tr > :nth-child(2) { display: none; }
.report .tags { color: var(--muted); font-size: 13px; white-space: nowrap; }

@container (max-width: 900px) {
  .report .tiles:is(.of-5, .of-6) { grid-auto-flow: row; grid-template-columns: repeat(3, 1fr); }
  .report .tiles.of-5 div:first-child { grid-column: span 2; }
  .report .pair.by-3 { grid-template-columns: minmax(0, 1fr); }
  .report .by-4 { grid-template-columns: repeat(2, minmax(0, 1fr)); }
}
@container (max-width: 680px) {
  .report .pair { grid-template-columns: minmax(0, 1fr); }
  .report .attention { grid-template-columns: minmax(0, 1fr) auto; }
  .report .tag { justify-self: end; }
  .report .attention p { grid-column: 1 / -1; color: var(--muted); }
}
@container (max-width: 560px) {
  .report section { margin-top: 36px; }
  .report .note { font-size: 14px; }
  .report .next { padding: 16px; }
  .report .next h2 span { display: block; font-size: 15px; }
  .report .facts { gap: 6px 28px; }
  .report .tiles[class] { grid-auto-flow: row; grid-template-columns: 1fr 1fr; gap: 8px; }
  .report .tiles div { padding: 12px 14px; }
  .report .tiles div:first-child:nth-last-child(odd) { grid-column: 1 / -1; }
  .report .bars { grid-template-columns: minmax(0, 1fr) auto; }
  .report .bars li { gap: 2px 12px; align-items: start; font-size: 14px; }
  .report .bars li > div:first-child { display: contents; }
  .report .bars small { grid-area: 3 / 1 / 4 / 3; font-size: 12px; }
  .report .bars .number { grid-area: 1 / 2; }
  .report .bars .number small { display: none; }
  .report .bar { grid-area: 2 / 1 / 3 / 3; }
  .report .bar i { height: 8px; }
  .report table { font-size: 13px; }
  .report thead th { font-size: 12px; }
  .report :where(th, td) { padding: 6px 0 6px 8px; }
  .report th:first-child { min-width: 6em; }
  .report .tags, .report .bad + small { white-space: normal; }
  .report .panels { grid-template-columns: 1fr 1fr; column-gap: 12px; }
  .report .panels > :last-child:nth-child(odd) { grid-column: 1 / -1; }
}
@container (max-width: 440px) { .report .panels { grid-template-columns: minmax(0, 1fr); } }
/* Every other label goes where a chart is too narrow for them all. */
@container (max-width: 700px) { .ticks:has(:nth-child(8)) :nth-child(even) { display: none; } }
@container (max-width: 540px) { .ticks:has(:nth-child(6)) :nth-child(even) { display: none; } }
@container (max-width: 400px) { .dated .ticks:has(:nth-child(5)) :nth-child(even) { display: none; } }
@container (max-width: 340px) { .dated .ticks:has(:nth-child(9)) :is(:nth-child(3), :nth-child(7)) { display: none; } }
@container (max-width: 270px) { .ticks:has(:nth-child(4)) :nth-child(even) { display: none; } }
@media print {
  .report .bar i, .report .tiles div, .report .next { print-color-adjust: exact; }
}
`.replace(/\s*([{};])\s*/g, '$1');
