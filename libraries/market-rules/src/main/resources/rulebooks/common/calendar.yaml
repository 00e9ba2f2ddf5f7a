# The days off, which are the same under every rulebook.
#
# A day is one of: `on` (month and day), `easter` (days from Easter Sunday), `wednesday-before` (month and day), or
# `date` (once). `states` lists where it is a holiday; without it, everywhere. `since` is its first year.
figures:
  public-holidays:
    unit: day
    section: the states' holiday acts
    value:
      - {name: Neujahr, on: 01-01}
      - {name: Heilige Drei Könige, on: 01-06, states: [BW, BY, ST]}
      - {name: Frauentag, on: 03-08, states: [BE], since: 2019}
      - {name: Frauentag, on: 03-08, states: [MV], since: 2023}
      - {name: Karfreitag, easter: -2}
      - {name: Ostersonntag, easter: 0, states: [BB]}
      - {name: Ostermontag, easter: 1}
      - {name: Tag der Arbeit, on: 05-01}
      - {name: Christi Himmelfahrt, easter: 39}
      - {name: Pfingstsonntag, easter: 49, states: [BB]}
      - {name: Pfingstmontag, easter: 50}
      - {name: Fronleichnam, easter: 60, states: [BW, BY, HE, NW, RP, SL]}
      - {name: Mariä Himmelfahrt, on: 08-15, states: [SL]}
      - {name: Weltkindertag, on: 09-20, states: [TH], since: 2019}
      - {name: Tag der Deutschen Einheit, on: 10-03}
      - {name: Reformationstag, on: 10-31, states: [BB, MV, SN, ST, TH]}
      - {name: Reformationstag, on: 10-31, states: [HB, HH, NI, SH], since: 2018}
      - {name: Reformationstag, date: 2017-10-31}
      - {name: Allerheiligen, on: 11-01, states: [BW, BY, NW, RP, SL]}
      - {name: Buß- und Bettag, wednesday-before: 11-23, states: [SN]}
      - {name: Erster Weihnachtstag, on: 12-25}
      - {name: Zweiter Weihnachtstag, on: 12-26}
      - {name: Tag der Befreiung, date: 2020-05-08, states: [BE]}
      - {name: Tag der Befreiung, date: 2025-05-08, states: [BE]}
      - {name: Jahrestag des Volksaufstands von 1953, date: 2028-06-17, states: [BE]}
  industry-days-off:
    unit: day
    section: BDEW holiday calendar
    value:
      - {name: Heiligabend, on: 12-24}
      - {name: Silvester, on: 12-31}
      - {name: Einführung des 24-Stunden-Lieferantenwechsels, date: 2025-06-06}
  # Bonn (regulator), Berlin (50Hertz), Dortmund (Amprion), Bayreuth (TenneT) and Stuttgart (TransnetBW).
  recipients-seats:
    unit: state
    section: § 31(3) VwVfG, § 193 BGB
    value: [BE, BW, BY, NW]
