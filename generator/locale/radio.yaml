unknown_earfcn:
  sr: EARFCN {number} не припада ниједном LTE опсегу на овим фреквенцијама ({bands}).
  en: EARFCN {number} is in none of the LTE bands at these frequencies ({bands}).
unknown_nr_arfcn:
  sr: NR-ARFCN {number} не постоји.
  en: There is no NR-ARFCN {number}.
no_such_channel:
  sr: 3GPP нема канал од {width} MHz за ту технологију и размак подносилаца. Упишите заузету ширину.
  en: 3GPP has no {width} MHz channel with that technology and subcarrier spacing. Give the occupied width.
narrowest:
  sr: Заузета ширина канала од {width} MHz није наведена, па је узета најужа коју 3GPP за њега предвиђа, {occupied} MHz.
  en: The occupied width of the {width} MHz channel was not given, so the narrowest that 3GPP has for it, {occupied} MHz, is used.
centres_differ:
  sr: "Фреквенција и број канала се не слажу: једно даје {low} MHz, а друго {high} MHz."
  en: "The frequency and the channel number disagree: one gives {low} MHz and the other {high} MHz."
duplexes_differ:
  sr: "Број канала, опсег и начин рада се не слажу: {modes}."
  en: "The channel number, the band and the duplex mode disagree: {modes}."
off_raster:
  sr: NR-ARFCN {number} није на растеру канала ({bands}), па не може бити средина носиоца. Најближи исправан број је {nearest} ({mhz} MHz).
  en: NR-ARFCN {number} is off the channel raster ({bands}), so it cannot be a carrier's centre. The nearest valid number is {nearest} ({mhz} MHz).
