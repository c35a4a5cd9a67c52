# Why a scenario or band plan is refused.
unknown_format:
  sr: Сценарио је у формату „{found}”, а ово издање програма чита формат {known}. Отворите га новијим издањем.
  en: The scenario is in format “{found}”, and this release reads format {known}. Open it with a newer release.
other_rules:
  sr: >-
    Сценарио је сачуван по другим правилима (издање и отисак: {saved}). Резултат је израчунат по садашњим
    ({current}) и може се разликовати од првобитног.
  en: >-
    The scenario was saved under other rules (edition and fingerprint: {saved}). The result is computed under
    the present ones ({current}) and may differ from the original.
not_a_block:
  sr: Блок се задаје доњом и горњом ивицом у MHz.
  en: A block is given as its lower and upper edge in MHz.
off_raster:
  sr: "{mhz} MHz није ивица основног блока. Ивице су на сваких {basic-block}, почев од {band-start}."
  en: "{mhz} MHz is not an edge of a basic block. The edges lie every {basic-block} from {band-start}."
reversed_block:
  sr: Горња ивица блока мора бити изнад доње.
  en: The upper edge of the block must be above the lower one.
outside:
  sr: "Блок {block} није у целини у опсегу предвиђеном за {mode}: {ranges}."
  en: "The block {block} does not lie wholly in a range for {mode}: {ranges}."
overlap:
  sr: Блок {block} преклапа се са блоком {other} оператора {operator}.
  en: The block {block} overlaps operator {operator}'s block {other}.
bad_restricted:
  sr: Блок {block} не може бити рестриктиван. Наведите један блок од {basic-block} у опсегу {unpaired}.
  en: "{block} cannot be a restricted block. Give one block of {basic-block} inside {unpaired}."
restrict_unpaired_only:
  sr: Рестриктиван може бити само блок у опсегу {unpaired}.
  en: Only a block in {unpaired} can be restricted.
no_station:
  sr: Није изабран блок базне станице.
  en: No block has been chosen for the base station.
not_an_assignment:
  sr: Блок станице {block} није ниједна од додела у плану.
  en: The station's block {block} is not one of the plan's assignments.
no_base_station:
  sr: У блоку {block} базна станица не сме да емитује, јер је његов начин рада {mode}.
  en: A base station may not transmit in {block}, whose mode is {mode}.
bad_low_antenna:
  sr: Блок за унутрашње или ниске антене мора бити један блок од {basic-block} унутар доделе {block}.
  en: The block for indoor or low antennas must be one block of {basic-block} inside the assignment {block}.
bad_higher_power:
  sr: Одобрена снага мора бити између {low} и {high}.
  en: The granted limit must lie between {low} and {high}.
no_higher_power:
  sr: Правила не предвиђају већу снагу за ову врсту антене.
  en: The rules provide no higher power for this kind of antenna.
no_rule:
  sr: Правила не одређују шта важи у опсегу {span}. Покрените „rulebook validate”.
  en: The rules do not say what holds in {span}. Run “rulebook validate”.
occupied_too_wide:
  sr: Заузета ширина ({occupied} MHz) већа је од ширине канала ({width} MHz).
  en: The occupied width ({occupied} MHz) is more than the channel width ({width} MHz).
unknown_operator:
  sr: "Оператора „{name}” нема у плану. У плану су: {known}."
  en: "Operator “{name}” is not in the band plan, which has: {known}."
gated_and_duty:
  sr: Наведите или да је мерење синхронизовано са емитовањем или удео времена емитовања, не обоје.
  en: State either that the sweep was gated or the duty cycle, not both.
halves_differ:
  sr: Узлазна и силазна половина оператора {operator} не одговарају једна другој. Силазна лежи {duplex-spacing} изнад узлазне.
  en: Operator {operator}'s uplink and downlink halves do not match. The downlink lies {duplex-spacing} above the uplink.
not_a_pair:
  sr: Блокови {blocks} нису две половине једне FDD доделе, размакнуте за {duplex-spacing}. Сваку доделу наведите у засебном реду.
  en: "{blocks} are not the two halves of one FDD assignment, {duplex-spacing} apart. Give each assignment a row of its own."
which_mode:
  sr: "За блок {block} наведите начин рада: TDD или SDL."
  en: "Give the mode of the block {block}: TDD or SDL."
plan_header: {sr: Није пронађен ред са заглављем плана додела., en: No header row of a band plan was found.}
