export const ICON =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><path d="M5 20a11 11 0 0 1 22 0z" fill="#f0803c"/><path d="M2 24h28M9 29h14" stroke="#c2551a" stroke-width="2.6" stroke-linecap="round"/></svg>';

export const STYLE = `
:root { color-scheme: light dark; --page: #f5f5f3; --card: #fff; --text: #1c2330; --muted: #59616e; --rule: #e2e3e5; --link: #1a5fb4;
  --gone: #a11a1a; --overdue: #a33a05; --deprecated: #7a5500; --announced: #1a5fb4; --blind: #6438b5; --unknown: #4b5563; --active: #17693a; }
@media (prefers-color-scheme: dark) { :root { --page: #11141a; --card: #1a1e27; --text: #e7e9ee; --muted: #a2aab8; --rule: #2d333f; --link: #8ab8f8;
  --gone: #ff9494; --overdue: #ffad75; --deprecated: #efc95f; --announced: #8ab8f8; --blind: #c3a9fb; --unknown: #b0b7c3; --active: #74d59b; } }
.gone { --tone: var(--gone) } .overdue { --tone: var(--overdue) } .deprecated { --tone: var(--deprecated) } .announced { --tone: var(--announced) }
.blind, .trouble { --tone: var(--blind) } .lead { --tone: var(--announced) } .unknown { --tone: var(--unknown) } .active, .good { --tone: var(--active) }
* { box-sizing: border-box }
body { margin: 0; background: var(--page); color: var(--text); font: 15px/1.5 -apple-system, BlinkMacSystemFont, "Segoe UI", Roboto, Helvetica, Arial, sans-serif; overflow-wrap: anywhere }
a { color: var(--link) }
:focus-visible { outline: 2px solid var(--link); outline-offset: 2px }
code { font: 13px/1.5 ui-monospace, Menlo, Consolas, monospace }
pre { margin: 10px 0; padding: 12px; border-radius: 8px; background: var(--page); white-space: pre-wrap }
h1 { margin: 0; font-size: 25px; line-height: 1.25; letter-spacing: -.01em }
h2 { margin: 0 0 12px; font-size: 16px }
p { margin: 6px 0 }
.muted, small { color: var(--muted) } small { display: block; font-size: 13px }
.skip:not(:focus), .hidden { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%) }
.top { background: var(--card); border-bottom: 1px solid var(--rule) }
.top > div, main, footer { max-width: 1120px; margin: auto; padding: 12px 20px }
.top > div { display: flex; flex-wrap: wrap; gap: 6px 12px; align-items: center }
.brand { display: flex; gap: 8px; align-items: center; color: inherit; font-weight: 700; text-decoration: none }
.top nav { display: flex; gap: 18px; margin-left: auto }
.top nav a { padding: 3px 0; color: var(--muted); text-decoration: none }
.top nav a:hover, .top nav [aria-current] { color: var(--text); box-shadow: 0 2px #f0803c }
main { display: grid; grid-template-columns: minmax(0, 1fr); gap: 16px; padding-top: 24px }
footer { padding-bottom: 32px; color: var(--muted); font-size: 13px }
.card { padding: 18px 20px; border: 1px solid var(--rule); border-radius: 12px; background: var(--card) }
.banner { padding: 10px 14px; border-left: 4px solid var(--tone); border-radius: 6px; background: color-mix(in srgb, var(--tone) 9%, var(--card)) }
.banner p { margin: 0; white-space: pre-line }
.tiles { display: grid; grid-template-columns: repeat(auto-fit, minmax(104px, 1fr)); gap: 10px }
.tile { padding: 10px 14px; border: 1px solid var(--rule); border-radius: 12px; background: var(--card); color: var(--muted); text-decoration: none; white-space: nowrap }
.tile b { display: block; color: var(--tone); font-size: 27px; line-height: 1.2 }
.tile.zero b { color: var(--muted); font-weight: 400 }
.tile:hover, .tile[aria-current] { border-color: var(--tone); box-shadow: 0 0 0 1px var(--tone) }
h1 .badge { vertical-align: middle; letter-spacing: 0 }
.badge { display: inline-block; padding: 1px 9px; border-radius: 12px; background: color-mix(in srgb, var(--tone) 11%, var(--card)); color: var(--tone); font-size: 13px; font-weight: 600; white-space: nowrap }
.timeline { margin: 0; padding: 0; list-style: none }
.timeline li { display: grid; grid-template-columns: 300px minmax(0, 1fr) 150px; gap: 0 16px; align-items: center }
.timeline li > * { min-width: 0 }
.timeline .name, .timeline .name small { overflow: hidden; white-space: nowrap; text-overflow: ellipsis }
.timeline .name { padding: 3px } .timeline .end { text-align: right } .timeline .end small { color: var(--tone) }
.timeline svg { display: block; width: 100%; height: 48px; overflow: visible } .timeline .axis svg { height: 38px }
.timeline text { fill: var(--muted); font-size: 12px } .timeline text.today { fill: var(--text); font-weight: 700; stroke: none }
.tick { stroke: var(--rule) } line.today { stroke: var(--text); stroke-width: 1.5 }
li.deprecated svg { --tone: #d99a06 } li.overdue svg { --tone: #e2610f }
.spent { fill: var(--tone); opacity: .25 } .left, .sunset { fill: var(--tone) } .sunset { stroke: var(--card); stroke-width: 2 }
.unsure { stroke: var(--tone); stroke-width: 3; stroke-dasharray: 2 6; stroke-linecap: round }
table { width: 100%; border-collapse: collapse }
th { color: var(--muted); font-size: 13px; font-weight: 600; text-align: left; white-space: nowrap }
th, td { padding: 9px 14px 9px 0; vertical-align: top } td { border-top: 1px solid var(--rule) }
.tight { white-space: nowrap } td[data-label] { min-width: 120px } .events td.tight { width: 170px }
form { display: flex; flex-wrap: wrap; gap: 10px; align-items: end; margin: 0 0 10px }
label { display: grid; gap: 2px; color: var(--muted); font-size: 13px } label.wide { flex: 1 1 160px }
input, select, button { height: 36px; max-width: 100%; padding: 0 10px; border: 1px solid color-mix(in srgb, var(--muted) 60%, var(--card)); border-radius: 8px; background: var(--card); color: var(--text); font: inherit; font-size: 15px }
select { max-width: min(200px, 30vw) } button { padding: 0 16px; border-color: var(--text); background: var(--text); color: var(--card); font-weight: 600; cursor: pointer }
form.stacked { display: grid } form.stacked > div { display: flex; flex-wrap: wrap; gap: 10px; align-items: end } main > form { margin: 0 } .beside { line-height: 36px }
.rows { margin: 0; padding: 0; list-style: none } .rows li { display: flex; flex-wrap: wrap; gap: 2px 16px; padding: 9px 0; border-top: 1px solid var(--rule) }
.rows li > :first-child { flex: 1 1 180px; min-width: 0 } .rows summary { color: var(--muted); font-size: 13px } summary { padding: 3px 0; cursor: pointer }
button.quiet { background: none; color: var(--text) }
dl { display: grid; grid-template-columns: 150px minmax(0, 1fr); gap: 6px 16px; margin: 10px 0 0 } dt { color: var(--muted) } dd { margin: 0 } dd > code { display: block }
.pages { display: flex; gap: 16px; padding-top: 12px; border-top: 1px solid var(--rule) } .pages span { margin-right: auto }
@media (max-width: 720px) {
  .top > div, main, footer { padding-inline: 12px } h1 { font-size: 21px } .card { padding: 14px }
  .timeline .name { white-space: normal } .timeline li { grid-template-columns: minmax(0, 1fr) auto } .timeline svg { grid-area: 2 / 1 / 3 / 3; height: 24px; margin-bottom: 8px } .timeline .minor { display: none }
  thead { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%) }
  tr { display: flex; flex-wrap: wrap; gap: 2px 14px; padding: 10px 0; border-top: 1px solid var(--rule) } td, td[data-label] { min-width: 0; padding: 0; border: 0 } td.wide { flex-basis: 100% } td:empty { display: none }
  td[data-label]::before { content: attr(data-label) ": "; color: var(--muted) } td.tight small { display: inline; margin-left: 6px }
  dl { grid-template-columns: minmax(0, 1fr); gap: 0 } dd { margin-bottom: 8px }
}
`;
