# The command line and the build.
one_file:
  sr: Формат {format} садржи само једну маску. Наведите једну датотеку.
  en: The {format} format holds only one mask. Give one file.
csv_needs_cells:
  sr: Формат {format} даје оцене за списак ћелија. Додајте опцију --cells.
  en: The {format} format gives the verdicts for a list of cells. Add --cells.
which_trace:
  sr: Није јасно на коју се датотеку ова опција односи. Наведите је иза опције --trace на коју се односи.
  en: It is not clear which file this option is for. Put it after the --trace that it belongs to.
not_ours:
  sr: Директоријум {path} није празан и није га направила ова наредба, па неће бити замењен. Опцијом --out наведите други.
  en: The folder {path} is not empty and was not made by this command, so it will not be replaced. Name another with --out.
cannot_write:
  sr: "Упис у {path} није успео ({reason}). Претходни сајт није измењен."
  en: "Could not write to {path} ({reason}). The previous site is unchanged."
fetch_failed:
  sr: "npm није успео да преузме пакете за прегледач. За прву изградњу потребна је мрежа. Порука програма: {output}"
  en: "npm could not fetch the browser's packages. The first build needs a network. It said: {output}"
tool_failed:
  sr: "Корак „{tool}” није успео: {output}"
  en: "The step “{tool}” failed: {output}"
dead_link:
  sr: Страница {page} упућује на {target}, што не постоји.
  en: The page {page} links to {target}, which does not exist.
lost_anchor:
  sr: Објављена адреса {address} више не постоји. Вратите ту ознаку, јер на њу упућују везе у туђим документима.
  en: The published address {address} no longer exists. Restore that id, since other people's documents link to it.
port_taken:
  sr: Порт {port} није доступан. Опцијом --port наведите други.
  en: Port {port} is not available. Name another with --port.
step.fetch: {sr: Преузимање пакета за прегледач (само први пут)…, en: Fetching the browser's packages (first time only)…}
step.compile: {sr: Припрема Python окружења за прегледач…, en: Preparing Python for the browser…}
step.pages: {sr: Израда страница и докумената…, en: Writing the pages and documents…}
step.pack: {sr: Провера веза и паковање…, en: Checking the links and packing…}
no_site_url:
  sr: "Пре објављивања упишите site_url у publisher.yaml: потребан је за мапу сајта и страницу 404."
  en: "Before publishing, set site_url in publisher.yaml: the sitemap and the 404 page need it."
built: {sr: "Готово: {index} и {zip}", en: "Done: {index} and {zip}"}
serving: {sr: "Преглед је на адреси {url}. Прекид: Ctrl+C.", en: "Previewing at {url}. Stop with Ctrl+C."}
needs_out:
  sr: Радна свеска не може да се прикаже у терминалу. Опцијом --out наведите датотеку.
  en: A workbook cannot be shown on a terminal. Name a file with --out.
out_is_input:
  sr: "{path} је једна од улазних датотека, па неће бити замењена. Наведите другу."
  en: "{path} is one of the input files, so it will not be replaced. Name another."
cannot_save: {sr: "Упис у {path} није успео ({reason}).", en: "Could not write to {path} ({reason})."}
bad_column:
  sr: „{typed}” није у облику НАСЛОВ=поље или НАСЛОВ=поље:јединица.
  en: “{typed}” is not of the form TITLE=field or TITLE=field:unit.
progress.opening: {sr: Отварање датотека, en: Opening the files}
progress.line:
  sr: "{stage}…{share} ({seconds} s; прекид: Ctrl+C)"
  en: "{stage}…{share} ({seconds} s; Ctrl+C cancels)"
bad_edition:
  sr: „{name}” не може бити ознака издања. Користите латинична слова и цифре, на пример 12/2027.
  en: “{name}” cannot be an edition's id. Use Latin letters and digits, such as 12/2027.
frozen:
  sr: Издање {old} замрзнуто је у {path}. Измените правила за издање {new}; оно је нацрт док у edition.yaml не упишете gazette, published и in_force_from.
  en: Edition {old} is frozen in {path}. Edit the rules for edition {new}; it is a draft until edition.yaml has its gazette, published and in_force_from.
draft_is_current:
  sr: На садашњим адресама сајта приказан је нацрт издања {edition}. Пре објављивања у publisher.yaml упишите current_edition или нацрту доделите датуме.
  en: The site's present addresses show the draft of edition {edition}. Before publishing, set current_edition in publisher.yaml, or give the draft its dates.
one_edition:
  sr: Постоји само једно издање. Следеће отвара наредба „rulebook new-edition”.
  en: There is only one edition. “rulebook new-edition” opens the next.
use_current: {sr: За текуће издање додајте --edition current., en: "For the current edition, add --edition current."}
