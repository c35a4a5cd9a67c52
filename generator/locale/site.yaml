# Words that several pages, the PDF or the scripts share. A page's own prose is in its template in docs/.
language_name.sr: {sr: Ћирилица, en: Ћирилица}
language_name.sr-latn: {sr: Latinica, en: Latinica}
language_name.en: {sr: English, en: English}
page.index: {sr: Почетна, en: Home}
page.rulebook: {sr: Правилник, en: Rulebook}
page.band-plan: {sr: Распоред блокова, en: Band plan}
page.masks: {sr: Маске, en: Masks}
page.calculator: {sr: Калкулатор, en: Calculator}
page.method: {sr: Метод мерења, en: Measuring method}
page.readings: {sr: Тумачења, en: Readings}
page.glossary: {sr: Појмовник, en: Glossary}
page.downloads: {sr: Преузимања, en: Downloads}
page.official: {sr: Званични текст, en: Official text}
missing: {sr: Та страница не постоји, en: There is no such page}
unpack:
  sr: Недостају датотеке овог сајта. Ако сте страницу отворили из ZIP архиве, најпре распакујте целу архиву, па отворите index.html.
  en: This site's files are missing. If you opened the page from inside the zip, unpack the whole zip first and then open index.html.
language: {sr: Језик и писмо, en: Language}
pages: {sr: Странице, en: Pages}
contents: {sr: Садржај, en: Contents}
dark: {sr: Тамни приказ, en: Dark mode}
official: {sr: Званични извор, en: The official source}
fingerprint: {sr: "Отисак правила: {fingerprint}", en: "Fingerprint of the rules: {fingerprint}"}
in_official: {sr: "{part} у званичном тексту", en: "{part} in the official text"}
restated: {sr: "{part} нашим речима", en: "{part} in our restatement"}
redrawn:
  sr: Слика је поново нацртана према одељку 2. Ознаке блокова су наше и нису званичне.
  en: The figure is redrawn from section 2. The block numbers are ours and are not official.
block_table: {sr: Табела блокова, en: Table of blocks}
open_in_calculator: {sr: Отворите у калкулатору, en: Open in the calculator}
base_limit: {sr: "Базна станица, {antenna}", en: "Base station, {antenna}"}
readings_intro:
  sr: >-
    Ова питања текст не уређује или их уређује нејасно. Тумачења су наша, а не регулаторова. Ако вам резултат зависи од
    неког од њих, затражите мишљење регулатора пре него што дате понуду или укључите предајник.
  en: >-
    In these places the text is silent or unclear. The readings are ours, not the regulator's. If your result
    depends on one, ask the regulator before you bid or switch on a transmitter.
reading.question: {sr: Питање, en: Question}
reading.taken: {sr: Наше тумачење, en: Reading taken}
reading.other: {sr: Друго тумачење, en: Other reading}
reading.difference: {sr: Разлика, en: Difference}
annex_masks: {sr: "Прилог: типичне маске", en: "Annex: typical masks"}
annex_readings: {sr: "Прилог: тумачења", en: "Annex: readings"}

search: {sr: Претрага, en: Search}
found: {sr: "Број резултата: {count}", en: "Results: {count}"}
not_found: {sr: Нема резултата., en: No results.}
search_failed:
  sr: Претрага не може да се учита. Поново учитајте страницу.
  en: The search could not be loaded. Reload the page.
copy_link: {sr: Копирај везу, en: Copy link}
copy_citation: {sr: Копирај цитат, en: Copy citation}
copied: {sr: Копирано., en: Copied.}
copy_by_hand: {sr: "Копирајте овај текст:", en: "Copy this text:"}
citation: {sr: "{title} ({gazette}), {part}. {link}", en: "{title} ({gazette}), {part}. {link}"}

downloads.documents: {sr: Документи, en: Documents}
downloads.data: {sr: Отворени подаци, en: Open data}
downloads.examples: {sr: Примери датотека, en: Example files}
file.pdf.sr: {sr: "Правилник, типичне маске и тумачења, ћирилицом (PDF/A).", en: "The rulebook, typical masks and readings, in Serbian Cyrillic (PDF/A)."}
file.pdf.sr-latn: {sr: "Правилник, типичне маске и тумачења, латиницом (PDF/A).", en: "The rulebook, typical masks and readings, in Serbian Latin (PDF/A)."}
file.pdf.en: {sr: "Правилник, типичне маске и тумачења, на енглеском (PDF/A).", en: "The rulebook, typical masks and readings, in English (PDF/A)."}
file.official: {sr: "Званични текст, неизмењен.", en: "The official text, unchanged."}
file.rules: {sr: "Сва правила: вредности, услови, одредбе, тумачења и појмовник.", en: "All the rules: figures, conditions, provisions, readings and glossary."}
file.schema: {sr: JSON шема за ту датотеку., en: The JSON Schema of that file.}
file.limits: {sr: "Сва ограничења, са референтном ширином и извором.", en: "Every limit, with its reference bandwidth and source."}
file.blocks: {sr: Основни блокови и њихови парови., en: The basic blocks and their pairs.}
file.scenario: {sr: "Почетни сценарио калкулатора, на који се односе и остали примери.", en: "The calculator's default scenario, which the other examples are for."}
file.passing: {sr: "Синтетички спектар који испуњава услове. Није мерење.", en: "A synthetic spectrum that passes. It is not a measurement."}
file.failing: {sr: "Синтетички спектар који не испуњава услове. Није мерење.", en: "A synthetic spectrum that fails. It is not a measurement."}
cells_header:
  sr: Ћелија|Оператор|Антена|Фреквенција (MHz)|Ширина канала (MHz)|Технологија|Снага (dBm)|Добитак (dBi)|Губици (dB)
  en: Cell|Operator|Antenna|Centre (MHz)|Bandwidth (MHz)|Technology|Power (dBm)|Gain (dBi)|Loss (dB)

# Readings.
reading.eu: {sr: Текст ЕУ (не обавезује у Србији), en: The EU's text (not binding in Serbia)}
readings.open: {sr: Питања за регулатора, en: Questions to ask the regulator}
readings.open_intro:
  sr: Ова питања не решава ни одговарајући текст Европске уније.
  en: The European Union's text for this band leaves these open too.
readings.settled: {sr: Тумачења која текст ЕУ поткрепљује, en: Readings that the EU's text supports}
readings.eu_source:
  sr: „Текст ЕУ” је прилог Спроведбене одлуке Комисије (ЕУ) 2020/636 за исти опсег. Он не обавезује у Србији и правилник се на њега не позива. Поређење је направио језички модел, према португалској верзији.
  en: “The EU's text” is the annex of Commission Implementing Decision (EU) 2020/636, for the same band. It does not bind in Serbia, and the rulebook does not cite it. The comparison is model-made, from the Portuguese version.
readings.here: {sr: Наша тумачења, en: Our readings}
