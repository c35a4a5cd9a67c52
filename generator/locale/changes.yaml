# What changed between two editions.
title: {sr: "Измене: од издања {old} до издања {new}", en: "Changes: from edition {old} to edition {new}"}
intro:
  sr: Упоређене су вредности, препричани текст и типичне маске оба издања.
  en: The figures, the restated text and the typical masks of the two editions are compared.
draft: {sr: "Издање {edition} је нацрт и не примењује се.", en: "Edition {edition} is a draft and does not apply."}
none: {sr: Нема измена., en: No changes.}
limits: {sr: Ограничења и фреквенције, en: Limits and frequencies}
limits_caption: {sr: Измењене вредности, en: The figures that changed}
words: {sr: Текст, en: Words}
words_caption:
  sr: Брисане речи су прецртане или означене знаком −, а нове подвучене или означене знаком +.
  en: Removed words are struck out or marked −, and new ones underlined or marked +.
where: {sr: Где, en: Where}
text: {sr: Текст, en: Text}
masks: {sr: Утицај на типичне маске, en: Effect on the typical masks}
same: {sr: Маске које се не мењају, en: Masks that do not change}
refused:
  sr: "По издању {edition} овај случај није могућ: {text}"
  en: "Edition {edition} does not allow this case: {text}"
rulebook_title: {sr: Назив правилника, en: The rulebook's title}
head: {sr: "{table}, заглавље", en: "{table}, header"}
row: {sr: "{table}, ред {number}", en: "{table}, row {number}"}
reading: {sr: "Тумачење „{title}”", en: "The reading “{title}”"}
term: {sr: "Појам „{term}”", en: "The term “{term}”"}
