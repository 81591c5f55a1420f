export const PAPER_STYLE = `
@page { margin: 16mm 15mm; @bottom-center { content: counter(page); font-size: 9pt; } }
body { max-width: 180mm; margin: 0 auto; background: #fff; color: #000;
  font: 10.5pt/1.4 Georgia, 'Songti SC', SimSun, 'Noto Serif CJK SC', serif; overflow-wrap: anywhere; }
article + article { break-before: page; }
@media screen { article { padding: 12mm 4mm; } article + article { border-top: 3px double #000; } }
header { display: flex; gap: 1em; align-items: baseline; justify-content: space-between; border-bottom: 1pt solid; }
header p { flex: none; }
h1 { margin: 0; font-size: 16pt; }
h2 { margin: 0; font-size: 11.5pt; }
small { float: right; font-size: 9pt; font-weight: normal; }
section { margin-top: 7mm; break-inside: avoid; }
p, pre, ul, table { margin: 1.5mm 0; }
pre, code, td { font: 9pt/1.35 ui-monospace, Menlo, Consolas, 'Liberation Mono', monospace; }
pre { padding-left: 3mm; border-left: 1.5pt solid #999; white-space: pre-wrap; }
.facts { font-size: 9pt; }
table { border-collapse: collapse; }
th, td { padding: 0 2mm; border: 0.5pt solid #555; }
th { font-size: 8.5pt; }
td { height: 7mm; white-space: pre; }
td.blank { min-width: 24mm; text-align: center; }
.grid table { width: 100%; table-layout: fixed; }
.grid :is(th, td) { min-width: 0; padding: 0; font-size: 7.5pt; text-align: center; }
.grid :is(th, td):first-child { width: 38mm; padding-left: 1mm; text-align: left; white-space: normal; }
.answer { display: flex; gap: 2mm; align-items: end; margin-top: 5mm; }
.answer span { flex: 0 1 55mm; min-height: 5mm; padding-left: 2mm; border-bottom: 0.5pt solid; }
.options { padding: 0; }
.options li { display: flex; gap: 2mm; margin: 1mm 0; }
.options li > span { flex: none; }
.options p, .steps p { margin: 0; }
.tick { width: 3.5mm; height: 3.5mm; margin-top: 0.7mm; border: 0.5pt solid; line-height: 3.5mm; text-align: center; }
.essay { min-height: 60mm; padding: 1mm 2mm; border: 0.5pt solid #555; }
.essay pre { padding: 0; border: 0; }
.ink { color: #a11; }
.steps { padding-left: 5mm; font-size: 9pt; }
`;
