subject: {sr: Мрежа, en: Network}
caption: {sr: "Ћелије, од најнеповољније", en: "Cells, worst first"}
head.row: {sr: Ред, en: Row}
head.cell: {sr: Ћелија, en: Cell}
head.operator: {sr: Оператор, en: Operator}
head.highest: {sr: Највећа снага (dBm), en: Highest power (dBm)}
head.note: {sr: Напомена, en: Note}
unreadable: {sr: Неисправан ред, en: Bad row}
summary:
  sr: "Укупно редова: {total}. Испуњава: {pass}. Не испуњава: {fail}. Непотпуно или неисправно: {incomplete}."
  en: "Rows in all: {total}. Pass: {pass}. Fail: {fail}. Incomplete or bad: {incomplete}."
cut:
  sr: "Приказани су само први редови: {shown} од {total}. Датотека са оценама садржи све."
  en: The first {shown} of {total} rows are shown. The file of verdicts has them all.
none:
  sr: Најпре отворите исправан списак ћелија.
  en: Open a readable list of cells first.
no_block:
  sr: Канал {channel} није ни у једном блоку у којем оператор {operator} сме да емитује.
  en: The channel {channel} is in no block where operator {operator} may transmit.
default_operator:
  sr: Списак нема колону за оператора, па су све ћелије приписане оператору {operator}.
  en: The list has no operator column, so every cell is taken as operator {operator}'s.
default_antenna:
  sr: Списак нема колону за врсту антене, па су све ћелије узете као {antenna}.
  en: The list has no antenna column, so every cell is taken as {antenna}.
rows_add:
  sr: Редови исте ћелије се сабирају. Одобрена већа снага важи само ако је наведена у том реду.
  en: Rows of one cell add up. A granted higher power counts only if that row gives it.
summed: {sr: "Сабрани су носиоци ове ћелије (укупно {count}).", en: "The {count} carriers of this cell are added up."}
either_antenna:
  sr: Где врста антене није јасна, ред је оцењен и као не-AAS и као AAS.
  en: Where the kind of antenna is not clear, the row is judged both as non-AAS and as AAS.
no_operator:
  sr: Списак нема колону за оператора. Додајте је или изаберите блок своје станице.
  en: The list has no operator column. Add one, or choose your station's block.
other_band:
  sr: Канал {channel} је ван опсега {band}, па се по овом правилнику не оцењује. Проверите јединицу или уклоните ред.
  en: The channel {channel} is outside {band}, so this rulebook cannot judge it. Check the unit, or remove the row.
two_edges: {sr: Канал се задаје доњом и горњом ивицом., en: A channel needs both its lower and its upper edge.}
edges_differ:
  sr: Ивице канала не слажу се са његовом средином и ширином, које дају {channel}.
  en: The channel's edges disagree with its centre and width, which give {channel}.
mend_rows:
  sr: Исправите редове који се не могу прочитати; узрок је наведен уз сваки.
  en: Mend the rows that cannot be read; each has its cause beside it.
in_rows:
  sr: "{text} (Број редова: {count}; први је ред {first}.)"
  en: "{text} (Rows: {count}; the first is row {first}.)"
progress.reading: {sr: Читање списка, en: Reading the list}
progress.judging: {sr: Оцењивање ћелија, en: Judging the cells}
progress.writing: {sr: Упис радне свеске, en: Writing the workbook}

# What keeps a row's verdict open.
doubt.antenna:
  sr: Оцена зависи од тога да ли је антена AAS. Упишите „AAS” или „не-AAS” у колону за врсту антене, или занемарите колону која то не казује, па ће важити антена ваше станице.
  en: The verdict depends on whether the antenna is AAS. Write “AAS” or “non-AAS” in an antenna column, or ignore the column that does not tell, so that your station's antenna holds.
doubt.whose:
  sr: Канал {channel} је у блоку оператора {operator}, а списак не каже чија је ћелија. Додајте колону за оператора.
  en: The channel {channel} is in operator {operator}'s block, and the list does not say whose the cell is. Add an operator column.
doubt.grant:
  sr: Ред испуњава услове само уз већу снагу одобрену вашој станици. Наведите одобрење у колони „већа снага”.
  en: The row passes only under the higher power granted to your station. State the grant in a “higher power” column.
doubt.per_port_or_total:
  sr: Није јасно да ли је снага дата по прикључку или укупно. Означите колону као снагу по прикључку (power_per_port) или укупну снагу (total_power).
  en: It is not clear whether the power is per port or the total. Map its column as power per port (power_per_port) or total power (total_power).
doubt.how_many_ports: {sr: Потребан је број антенских прикључака., en: The number of antenna ports is needed.}
doubt.eirp_of_aas:
  sr: За AAS је ограничена TRP, а ред даје само EIRP. Наведите укупну снагу ћелије или добитак антене.
  en: For AAS the TRP is limited, and the row gives only an EIRP. Give the cell's total power, or the antenna gain.
doubt.powers_differ:
  sr: Колоне са снагом разликују се за {decibels:1} dB. Исправите или занемарите једну од њих.
  en: The columns of power disagree by {decibels:1} dB. Correct or ignore one of them.
doubt.gains_differ:
  sr: Колоне са добитком се не слажу. Исправите или занемарите једну од њих.
  en: The columns of gain disagree. Correct or ignore one of them.
doubt.losses:
  sr: Више колона садржи губитке. Означите сваку као губитак да би се сабрале, или занемарите сувишне.
  en: Several columns hold a loss. Map each as a loss to have them added, or ignore those that are not needed.
doubt.one_cell:
  sr: Редови овог назива разликују се по ознаци, сектору или антени, а заједно не испуњавају услове. Ако су то различите ћелије, дајте им различите називе.
  en: The rows of this name differ in id, sector or antenna, and together they would not pass. If they are different cells, give them different names.
doubt.crowd:
  sr: Овај назив се понавља превише пута за једну ћелију ({count}). Означите колону са локацијом или називом ћелије.
  en: This name is in {count} rows, too many for one cell. Map the column that holds the site or the cell's name.
doubt.bad_sibling:
  sr: Ред {row}, који припада истој ћелији, не може да се прочита.
  en: Row {row}, of the same cell, cannot be read.
head.level: {sr: Ниво (dBm), en: Level (dBm)}
sheet.verdicts: {sr: Оцене, en: Verdicts}
sheet.notes: {sr: Напомене, en: Notes}

# The picture of the whole.
spread: {sr: Удаљеност од граничне вредности, en: Distance from the limit}
by_operator: {sr: По операторима, en: By operator}
by_cause: {sr: По узроку, en: By cause}
others: {sr: Остали, en: Others}
bin.over: {sr: "{near}–{far} dB изнад", en: "{near}–{far} dB over"}
bin.under: {sr: "{near}–{far} dB испод", en: "{near}–{far} dB under"}
bin.far_over: {sr: "преко {near} dB изнад", en: "more than {near} dB over"}
bin.far_under: {sr: "преко {near} dB испод", en: "more than {near} dB under"}
count.pass: {sr: "испуњава: {count}", en: "{count} pass"}
count.fail: {sr: "не испуњава: {count}", en: "{count} fail"}
count.incomplete: {sr: "непотпуно: {count}", en: "{count} incomplete"}
cause.over: {sr: Превелика снага, en: Too much power}
cause.on_request: {sr: Потребно одобрење, en: Needs a grant}
cause.restricted: {sr: Рестриктивни блок, en: Restricted block}
cause.misplaced: {sr: Погрешан блок или начин рада, en: Wrong block or mode}
cause.question: {sr: Отворено питање, en: Open question}
cause.unreadable: {sr: Неисправан ред, en: Bad row}
header: {sr: Није пронађен ред са заглављем списка ћелија., en: No header row of a cell list was found.}
doubt.agreement:
  sr: Оцена зависи од споразума који је наведен за другу врсту антене. Проверите ове редове са станицом њихове врсте.
  en: The verdict depends on an agreement that is stated for the other kind of antenna. Check these rows with a station of their kind.
