plan: {sr: Доделе, en: Assignments}
caption: {sr: Шта који оператор добија својим блоковима, en: What each operator's blocks give}
none: {sr: У плану нема ниједне доделе., en: The plan has no assignments.}
total: {sr: Укупно, en: Total}
head.operator: {sr: Оператор, en: Operator}
head.mode: {sr: Начин рада, en: Mode}
head.block: {sr: Блок, en: Block}
head.group: {sr: Група синхронизације, en: Synchronisation group}
head.held: {sr: Додељено (MHz), en: Held (MHz)}
head.full: {sr: Пуна снага (MHz), en: Full power (MHz)}
head.restricted: {sr: Рестриктивно (MHz), en: Restricted (MHz)}
head.non-aas: {sr: "Укупна EIRP, не-AAS (dBm)", en: "Total EIRP, non-AAS (dBm)"}
head.aas: {sr: "Укупна TRP, AAS (dBm)", en: "Total TRP, AAS (dBm)"}
method:
  sr: Упарени спектар приказан је као 2 × ширина једне половине. Укупна снага је збир ограничења из правилника по целом блоку, без одобрене веће снаге и без додатних услова из сценарија.
  en: Paired spectrum is shown as 2 × the width of one half. The total power is the rulebook's limit summed over the whole block, without any granted higher power or added conditions.
gains: {sr: Шта доноси синхронизација, en: What synchronising would gain}
gain:
  sr: >-
    Оператор {operator} у блоку {block}, ако се синхронизује са оператором {neighbour}: још {mhz} MHz пуне снаге,
    укупна снага већа за {total:2} dB (AAS: {total_aas:2} dB) и најстроже ограничење у суседовом блоку блаже за
    {baseline:0} dB (AAS: {baseline_aas:0} dB).
  en: >-
    Operator {operator} in {block}, if synchronised with operator {neighbour}: {mhz} MHz more at full power,
    {total:2} dB more total power (AAS: {total_aas:2} dB), and the strictest limit over the neighbour's block
    eased by {baseline:0} dB (AAS: {baseline_aas:0} dB).
if_unnamed:
  sr: "Ивични блок је дозволом или споразумом одређен као рестриктиван. Када би то отпало, добитак би био {mhz} MHz пуне снаге и {total:2} dB укупне снаге (AAS: {total_aas:2} dB)."
  en: "The boundary block is named as restricted in a licence or agreement. If that naming fell away, the gain would be {mhz} MHz at full power and {total:2} dB of total power (AAS: {total_aas:2} dB)."
