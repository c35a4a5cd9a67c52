# What the calculator's script says. It gets these with the page, so they work when Python does not.
progress: {sr: Калкулатор се учитава, en: The calculator is loading}
waiting:
  sr: Калкулатор се учитава. Резултат за ваше податке још није израчунат.
  en: The calculator is loading. The result for your inputs is not worked out yet.
mask_for: {sr: "Приказана је маска: {station}.", en: "The mask shown: {station}."}
fix: {sr: "Исправите податке:", en: "Correct the inputs:"}
no_result: {sr: Нема резултата за садашње податке., en: There is no result for the present inputs.}
not_opened:
  sr: Датотека „{name}” није отворена. Ваши подаци нису измењени.
  en: “{name}” was not opened. Your inputs are unchanged.
pasted: {sr: налепљени подаци, en: pasted cells}
not_kept:
  sr: Отворене датотеке су превелике да би се сачувале у картици. После поновног учитавања или промене језика отворите их поново.
  en: The open files are too large to be kept in this tab. After a reload or a change of language, open them again.
not_exported: {sr: Извоз није успео., en: The export did not succeed.}
no_chart: {sr: Библиотека за графиконе није учитана., en: The chart library did not load.}
link_damaged:
  sr: Веза је оштећена или скраћена, па сценарио није отворен. Копирајте целу адресу поново или почните од примера.
  en: The link is damaged or cut short, so its scenario was not opened. Copy the whole address again, or start from an example.
link_newer:
  sr: Везу је направило новије издање калкулатора. Отворите је у том издању.
  en: The link was made by a newer release of the calculator. Open it in that release.
link_too_long:
  sr: Веза је дужа или дубље угнежђена него што калкулатор прихвата, па није отворена.
  en: The link is longer or more deeply nested than the calculator accepts, so it was not opened.
too_long_to_link:
  sr: Сценарио је превелик за адресу странице. Сачувајте га као датотеку.
  en: The scenario is too large for the page's address. Save it as a file.
old_browser:
  sr: Овај прегледач је престар за калкулатор или му је искључен WebAssembly. Потребан је Chrome или Edge 113, Firefox 114, Safari 16.4 или новији.
  en: This browser is too old for the calculator, or has WebAssembly turned off. It needs Chrome or Edge 113, Firefox 114, Safari 16.4 or later.
missing_file:
  sr: >-
    Калкулатор не може да се покрене, јер датотека {name} недостаје или је оштећена. Ако радите из ZIP архиве,
    распакујте је целу; иначе проверите везу и покушајте поново. Ваши подаци су сачувани.
  en: >-
    The calculator cannot start, because the file {name} is missing or damaged. If you work from the zip, unpack
    all of it; otherwise check the connection and try again. Your inputs are kept.
cannot_start:
  sr: >-
    Прегледач није дозволио покретање калкулатора или за то нема довољно меморије. Затворите друге картице и
    покушајте поново, или употребите други прегледач. Ваши подаци су сачувани.
  en: >-
    The browser did not let the calculator start, or lacks the memory for it. Close other tabs and try again, or
    use another browser. Your inputs are kept.
crashed:
  sr: Прорачун је неочекивано прекинут. Покрените калкулатор поново. Ваши подаци су сачувани.
  en: The calculation stopped unexpectedly. Start the calculator again. Your inputs are kept.
detail: {sr: Технички подаци, en: Technical detail}
to_enter: {sr: "Унесите још:", en: "Still to enter:"}
stopped: {sr: Обрада је прекинута. Датотека је и даље отворена., en: The work was cancelled. The file is still open.}
pass: {sr: Испуњава, en: Pass}
fail: {sr: Не испуњава, en: Fail}
incomplete: {sr: Непотпуно, en: Incomplete}
synchronised: {sr: синхр., en: sync}
start_carriers: {sr: Још нема носиоца ни терминала., en: There is no carrier or terminal yet.}
next_carriers:
  sr: Додајте носилац да видите сме ли да се укључи и шта филтар мора да постигне.
  en: Add a carrier to see whether it may be switched on, and what its filter must achieve.
start_network: {sr: Списак ћелија још није отворен., en: No list of cells is open yet.}
next_network: {sr: Отворите га или га превуците на страницу., en: "Open one, or drop it on the page."}
start_trace: {sr: Мерење још није отворено., en: No measurement is open yet.}
next_trace:
  sr: Отворите извоз из анализатора или испробајте синтетички пример.
  en: Open an analyser's export, or try a synthetic example.
start_lots:
  sr: Испод графикона пише колико сваки оператор може да користи пуном снагом.
  en: Under the chart is how much each operator can use at full power.
next_lots:
  sr: Превуците преко траке да испробате лот или запамтите сценарио да га упоредите с другим.
  en: Drag along the strip to try a lot, or keep the scenario to compare it with another.
columns: {sr: "Колоне: користи се {used} од {all}", en: "Columns: {used} of {all} are used"}
column_is: {sr: "Шта је колона „{title}”", en: "What the column “{title}” is"}
unit_of: {sr: "Јединица колоне „{title}”", en: "The unit of the column “{title}”"}
unknown_column: {sr: није препозната, en: not understood}
sheet: {sr: Лист, en: Sheet}
choose: {sr: изаберите…, en: choose…}
busy: {sr: Обрада је у току, en: Working}
