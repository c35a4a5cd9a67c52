# What a radio and its filter must achieve.
caption:
  sr: Шта радио-уређај и филтар морају да постигну ван блока
  en: What the radio and its filter must achieve outside the block
head.output: {sr: На излазу предајника, en: At the transmitter's output}
head.suppression: {sr: Потискивање испод носиоца, en: Suppression below the carrier}
note.non-aas:
  sr: Ово су захтеви за опрему, а не оцена. Важе по прикључку, уз исти добитак антене и губитке као у блоку. Носилац и емисија пореде се у истој ширини.
  en: These are requirements for the equipment, not a verdict. They hold per port, with the same antenna gain and loss as in the block. The carrier and the emission are compared in the same bandwidth.
note.aas:
  sr: Ово су захтеви за опрему, а не оцена. Важе за збир свих прикључака ћелије. Носилац и емисија пореде се у истој ширини.
  en: These are requirements for the equipment, not a verdict. They hold for the sum of all the cell's ports. The carrier and the emission are compared in the same bandwidth.
give_loss:
  sr: Наведите слабљење мерног пута (--setup-loss-db) да бисте видели шта је потребно за мерење.
  en: Give the test set-up's loss (--setup-loss-db) to see what a measurement needs.
set_up: {sr: Шта је потребно за мерење, en: What a measurement needs}
head.floor: {sr: Шум анализатора у том RBW, en: Analyser's noise floor in that RBW}
floor: {sr: "{dbm} dBm", en: "{dbm} dBm"}
set_up_note:
  sr: Шум се односи на улаз анализатора, уз RMS детектор. Ако га анализатор не достиже док прима носилац, потисните носилац филтром и смањите слабљење.
  en: The floor is at the analyser's input, with an RMS detector. If the analyser cannot reach it while it takes the carrier, suppress the carrier with a filter and use less attenuation.
