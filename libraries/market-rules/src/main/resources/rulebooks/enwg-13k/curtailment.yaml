# § 13k EnWG, "Nutzen statt Abregeln". "Konzept" is the TSOs' implementation concept for the target model from
# 1 October 2026. What the TSOs set anew each year is not here: it is entered on the platform, or stands in a case.
figures:
  target-model-start: {value: 2026-10-01, unit: day, section: "Konzept 1"}
  regions:
    unit: district
    section: "Konzept 3.3"
    value:
      H1: [Hamburg]
      H2: [Altmarkkreis Salzwedel, Ludwigslust-Parchim, Mecklenburgische Seenplatte, Nordwestmecklenburg,
           Ostprignitz-Ruppin, Prignitz, Rostock (Landkreis), Rostock (Stadt), Schwerin, Stendal, Uckermark,
           Vorpommern-Greifswald, Vorpommern-Rügen]
      T1: [Emsland, Leer]
      T2: [Ammerland, Aurich, Cloppenburg, Emden, Friesland, Oldenburg (Stadt), Wilhelmshaven, Wittmund]
      T3: [Bremerhaven, Cuxhaven, Delmenhorst, Oldenburg (Landkreis), Osterholz, Wesermarsch]
      T4: [Rotenburg (Wümme), Stade]
      T5: [Dithmarschen, Nordfriesland]
      T6: [Lübeck, Neumünster, Pinneberg, Rendsburg-Eckernförde, Schleswig-Flensburg, Segeberg, Steinburg, Stormarn]
  region-zones:
    unit: control zone
    section: "Konzept 3.3"
    value: {H1: 50hertz, H2: 50hertz, T1: tennet, T2: tennet, T3: tennet, T4: tennet, T5: tennet, T6: tennet}
  merged-regions: {value: {H1: T6}, unit: region, section: "Konzept 3.3.5"}

  minimum-capacity: {value: 100, unit: kW, section: "Konzept 5.2.1, 5.3.1"}
  solar-commissioned-by: {value: 2024-06-29, unit: day, section: "§ 13k(4) EnWG"}

  parameter-lead: {value: 1, unit: months, section: "Konzept 6.2.1"}
  # "The middle of the month before", as read by bid-by-15th.
  bid-day: {value: 15, unit: day of the month, section: "Konzept 6.2.2"}
  # Two days before the day-ahead auction closes at noon on the day before delivery.
  earliest-tender-days: {value: 3, unit: days before delivery, section: "§ 13k(2) EnWG"}
  earliest-tender-time: {value: "12:00", unit: time, section: "§ 13k(2) EnWG"}
  # "Before 10:00", as read by gate-before-ten.
  gate: {value: "09:45", unit: time on the day before, section: "Konzept 6.2.1"}
  volumes-published-by: {value: "10:00", unit: time on the day before, section: "Konzept 9"}
  results-published-by: {value: "11:00", unit: time on the day before, section: "Konzept 9"}
  share-places: {value: 3, unit: decimal places of a MW, section: "Konzept 6.2.3"}
  payment-term: {value: 30, unit: days, section: "§ 286(3) BGB"}
  longest-ramp: {value: 30, unit: minutes, section: "Konzept 6.3.3"}

  # The reference for the minimum price: a hard-coal CHP plant beside an electric boiler.
  emission-factor: {value: 0.337, unit: t/MWh, section: "Konzept 6.3.1"}
  electrical-efficiency: {value: 0.34, unit: share, section: "Konzept 6.3.1"}
  thermal-efficiency: {value: 0.57, unit: share, section: "Konzept 6.3.1"}
  boiler-efficiency: {value: 0.98, unit: share, section: "Konzept 6.3.1"}
  minimum-price-discount: {value: 0.5, unit: share, section: "Konzept 6.3.1"}
sections:
  participant: "Konzept 5.1"
  unit-profile: "Konzept 5.2.1"
  metering: "Konzept 5.2.3"
  group: "Konzept 5.3"
  self-consumption: "Konzept 5.4"
  registration: "Konzept 5.5"
  withdrawal: "Konzept 5.6"
  unavailability: "Konzept 5.1.2"
  bid: "Konzept 6.2.2"
  allocation: "Konzept 6.2.3"
  settlement: "Konzept 6.2.1"
  refund: "Konzept 6.3.1"
  max-compensation: "Konzept 6.3.2.1"
  compensation: "Konzept 6.3.2.2"
  penalty: "Konzept 6.3.5"
  safety-margin: "Konzept 7.3"
