full: {sr: "{day}. {month} {year}.", en: "{day} {month} {year}"}
month.1: {sr: јануара, en: January}
month.2: {sr: фебруара, en: February}
month.3: {sr: марта, en: March}
month.4: {sr: априла, en: April}
month.5: {sr: маја, en: May}
month.6: {sr: јуна, en: June}
month.7: {sr: јула, en: July}
month.8: {sr: августа, en: August}
month.9: {sr: септембра, en: September}
month.10: {sr: октобра, en: October}
month.11: {sr: новембра, en: November}
month.12: {sr: децембра, en: December}
month_only: {sr: "{month} {year}.", en: "{month} {year}"}
unset: {sr: "[датум још није одређен]", en: "[date not yet set]"}
