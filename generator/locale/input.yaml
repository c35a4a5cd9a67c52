# Faults in files and typed values (generator/engine/inputs).
with_source: {sr: "{text} ({source})", en: "{text} ({source})"}
in_row: {sr: "Ред {row}: {text}", en: "Row {row}: {text}"}
in_column: {sr: "колона „{title}”: {text}", en: "column “{title}”: {text}"}
too_large:
  sr: Датотека је већа од дозвољених {limit} MB.
  en: The file is larger than the {limit} MB allowed.
too_deep:
  sr: "Подаци су предубоко угнежђени (дозвољен број нивоа: {limit})."
  en: The data is nested more than {limit} levels deep.
too_many: {sr: "Листа има превише ставки (дозвољено је {limit}).", en: "The list has more than {limit} items."}
workbook:
  sr: Ово је радна свеска или архива, а овде се очекује текстуална датотека.
  en: This is a workbook or an archive, and a text file is expected here.
binary:
  sr: Ово није текстуална датотека. Извезите податке као текст.
  en: This is not a text file. Export the data as text.
encoding:
  sr: Датотека је у кодирању {encoding}, али је оштећена код бајта {position}. Сачувајте је поново као UTF-8.
  en: The file is in {encoding} but is damaged at byte {position}. Save it again as UTF-8.
empty:
  sr: Датотека је празна.
  en: The file is empty.
not_json:
  sr: Датотека није исправан JSON (ред {line}, колона {column}).
  en: The file is not valid JSON (line {line}, column {column}).
repeated_key:
  sr: Кључ „{name}” наведен је два пута. Задржите један.
  en: The key “{name}” is given twice. Keep one.
unknown_key:
  sr: "Непознат кључ „{name}”. Дозвољени кључеви: {known}."
  en: "Unknown key “{name}”. The keys allowed here: {known}."
not_an_object:
  sr: Овде се очекује JSON објекат, у витичастим заградама.
  en: A JSON object, in curly brackets, is expected here.
not_a_list:
  sr: Овде се очекује листа, у угластим заградама.
  en: A list, in square brackets, is expected here.
not_text:
  sr: Овде се очекује текст.
  en: Text is expected here.
bad_name:
  sr: "Назив је предуг (дозвољен број знакова: {limit}) или садржи контролне знакове."
  en: A name may have at most {limit} characters and no control characters.
missing:
  sr: Овај податак је обавезан.
  en: This value is required.
only_one:
  sr: "Наведите само један од ових података: {names}."
  en: "Give only one of these: {names}."
not_a_flag:
  sr: Уместо „{value}” наведите „да” или „не”.
  en: Give “yes” or “no” in place of “{value}”.
not_a_choice:
  sr: "Вредност „{value}” није позната. Изаберите једну од ових: {choices}."
  en: "“{value}” is not known. Choose one of: {choices}."
not_a_number:
  sr: „{value}” није број.
  en: “{value}” is not a number.
not_whole:
  sr: „{value}” није цео број.
  en: “{value}” is not a whole number.
out_of_range:
  sr: Вредност „{value}” је ван дозвољеног опсега, од {low} до {high}.
  en: “{value}” is outside the accepted range, {low} to {high}.
unknown_unit:
  sr: "Јединица у „{value}” не одговара овом податку. Користите: {units}."
  en: "The unit in “{value}” does not fit here. Use: {units}."
ambiguous:
  sr: Да ли „{value}” значи {whole} или {decimal}{padding}? Упишите један од та два облика.
  en: Does “{value}” mean {whole} or {decimal}{padding}? Write it in one of those two forms.
broken_row:
  sr: Ред {row} не може да се подели на колоне. Проверите наводнике.
  en: Row {row} cannot be split into columns. Check its quotation marks.
repeated_column:
  sr: Колона „{title}” понавља податак из друге колоне. Задржите једну.
  en: The column “{title}” repeats another column. Keep one.
extra_cells:
  sr: Ред има вредност у колони без наслова. Ако су колоне раздвојене зарезом, број са децималним зарезом ставите под наводнике.
  en: The row has a value in a column with no title. Where commas separate the columns, a number with a decimal comma needs quotation marks.
open_quote:
  sr: Вредност се протеже кроз више редова. Проверите да ли су наводници затворени.
  en: A value runs over several lines. Check that its quotation marks are closed.
no_rows:
  sr: Испод заглавља нема ниједног реда.
  en: There are no rows under the header.
too_many_rows:
  sr: Датотека има превише редова (дозвољено је {limit}).
  en: The file has more than the {limit} rows allowed.
ignored_columns:
  sr: "Ове колоне нису препознате и нису коришћене: {titles}."
  en: "These columns were not recognised and are not used: {titles}."
unreadable:
  sr: Датотека не може да се прочита. Проверите путању и права приступа.
  en: The file cannot be read. Check the path and its permissions.
not_found:
  sr: Та датотека не постоји.
  en: There is no such file.
