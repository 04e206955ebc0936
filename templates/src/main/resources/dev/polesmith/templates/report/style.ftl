:root { color-scheme: only light; }
body { margin: 0 auto; padding: 8px 16px 48px; max-width: 1480px; background: #f4f5f7; color: #1c1e21;
  font: 16px/1.45 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { margin: 16px 0 4px; }
h2 { margin: 32px 0 10px; font-size: 1.3em; }
h3 { margin: 14px 0 6px; font-size: 1em; }
p { margin: 6px 0; max-width: 60em; }
a { color: #005a8f; }
nav { display: flex; flex-wrap: wrap; gap: 2px 18px; margin: 12px 0; }
.notice { padding: 6px 12px; border-left: 4px solid #e69f00; background: #fff6e0; }
.figures { display: flex; flex-wrap: wrap; gap: 14px; }
figure, details, .table { box-sizing: border-box; border: 1px solid #dcdfe4; border-radius: 6px; background: #fff; }
figure { flex: 1 1 520px; min-width: 0; max-width: 730px; margin: 0; padding: 0 4px 8px; }
figure.square { flex-basis: 330px; max-width: 480px; }
figure:only-child:not(.square) { max-width: 960px; }
figure.drawing { width: fit-content; max-width: 100%; margin: 10px 0; }
.drawing div { overflow-x: auto; }
.drawing svg { display: block; }
.drawing pre { border: 0; padding: 4px 0; }
figure h3 { margin: 10px 10px 0; }
figcaption { padding: 0 10px; font-size: 0.875em; color: #444; }
.plot { display: block; width: 100%; height: auto; }
.legend { display: flex; flex-wrap: wrap; gap: 2px 16px; margin: 0; padding: 0; list-style: none; }
.legend svg { margin-right: 5px; vertical-align: -2px; }
.table { width: fit-content; max-width: 100%; max-height: 85vh; margin: 10px 0; overflow: auto; }
.brief { max-height: 24em; overflow: auto; }
table { border-collapse: collapse; font-size: 0.875em; font-variant-numeric: tabular-nums; white-space: nowrap; }
th, td { padding: 4px 12px; text-align: left; vertical-align: top; }
th { position: sticky; top: 0; background: #e9ecf0; }
td { border-top: 1px solid #e6e8ec; }
details { margin: 6px 0; }
summary { padding: 6px 12px; cursor: pointer; }
summary span { color: #595959; }
details p { margin: 6px 12px; }
pre { max-height: 80vh; margin: 0; padding: 10px 12px; overflow: auto; border-top: 1px solid #dcdfe4;
  font-size: 13px; overflow-wrap: normal; }
@media (max-width: 560px) {
  body { padding: 4px 8px 32px; }
  .plot { font-size: 20px; }
  .square .plot { font-size: 15px; }
  .minor { display: none; }
  .curve { stroke-width: 2.6px; }
}
@media print {
  figure { break-inside: avoid; }
  .table, .brief, pre { max-height: none; }
}
