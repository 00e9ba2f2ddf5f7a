figures:
  # Applications
  window-strategy: {value: days-of-the-year, unit: strategy, section: "§ 28(2)"}
  window-opens: {value: --03-01, unit: day of the year, section: "§ 28(2)"}
  window-closes: {value: --04-30, unit: day of the year, section: "§ 28(2)"}
  decision-due: {value: --07-31, unit: day of the year, section: "§ 34(1)"}
  provisional-only-round: {value: 2027-10-01, unit: date, section: "§ 27(3)"}
  any-time-from: {value: 2027-03-01, unit: date, section: "§ 35(1)"}
  any-time-decision-period: {value: 6, unit: weeks, section: "§ 35(2)"}
  cure-period: {value: {shortest: 2, longest: 4}, unit: weeks, section: "§ 33(1)"}
  refused-inspection-bars: {value: false, unit: flag, section: "§ 33(2)"}
  provisional-lasts: {value: true, unit: flag, section: "§ 36(1)"}
  decisions-published: {value: true, unit: flag, section: "§ 34(1) sentence 2"}
  duration-needs-capacity: {value: false, unit: flag, section: "§ 30(1) Nr. 4"}
  application-profile: {value: 12, unit: months, section: "§ 30(2) sentence 3"}
  site-grounds: {value: [no-gas, closure-notified, parallel-operation, extension], unit: ground, section: "§ 12(3)"}

  # Pools
  small-plant-limit: {value: 1, unit: MW, section: "§ 21(3)"}
  small-plants-of-every-class: {value: false, unit: flag, section: "§ 21(3) sentence 1"}
  german-balancing-may-pool: {value: false, unit: flag, section: "§ 18(3)"}
  german-balancing-needs-no-agreement: {value: false, unit: flag, section: "§ 19(1) Nr. 1"}
  monthly-exchange: {value: false, unit: flag, section: "§ 62(1)"}

  # Completion
  completion-deadline: {value: 2031-10-31, unit: date, section: "§ 63(2) sentence 1"}
  operating-evidence-deadline: {value: 2032-01-31, unit: date, section: "§ 63(2) sentence 2"}
  final-deadline: {value: {7: 2033-11-01, 15: 2034-11-01}, unit: date, section: "§ 65(3) Nr. 3"}
  completion-decision-period: {value: 8, unit: weeks, section: "§ 65(1)"}
  completion-needs-security: {value: false, unit: flag, section: "§ 65(2)"}
  rights-start: {value: when-decided, unit: strategy, section: "§ 54(2)"}
  completion-profile: {value: 3, unit: months, section: "§ 64(2) Nr. 3"}
  capacity-tolerance: {value: 0, unit: share, section: "§ 64(2)"}
  capacity-report-suffices: {value: false, unit: flag, section: "§ 64(2) Nr. 1"}
  long-duration-share: {value: 1, unit: share of the installed capacity, section: "§ 12(5) sentence 1"}
  long-duration-recovery: {value: 1, unit: h, section: "§ 12(5) sentence 2"}
  long-duration-by-pool: {value: false, unit: flag, section: "§ 12(6)"}
  minimum-investment: {value: {7: 201000, 15: 431000}, unit: EUR/rMW, section: "§ 14(1)"}
  investment-look-back: {value: 12, unit: months, section: "§ 14(3) sentence 2"}
  investment-ends-with-term-start: {value: true, unit: flag, section: "§ 14(3) sentence 1"}
  inertia-from: {value: 10, unit: MW, section: "§ 16(1) sentence 1"}
  inertia-time-constant: {value: 12, unit: s, section: "§ 16(1) sentence 2"}
  converter-threshold: {value: 1.3, unit: share of the installed capacity, section: "§ 16(2) Nr. 2 and (3)"}
  inertia-from-elsewhere-restricted: {value: true, unit: flag, section: "§ 16(2)"}

  # Origin: the end product and half of its components, rounded up
  origin-scope: {value: long-terms, unit: strategy, section: "§ 15(1)"}
  origin-countries:
    value: [AT, BE, BG, CY, CZ, DE, DK, EE, ES, FI, FR, GR, HR, HU, IE, IT, LT, LU, LV, MT, NL, PL, PT, RO, SE, SI, SK,
            IS, LI, NO]
    unit: country
    section: "§ 15(1)"
  origin-trade-partners-count: {value: false, unit: flag, section: "§ 15(1)"}
  end-products:
    unit: component
    section: "§ 15(1), Anlage 2"
    value:
      battery:
        all: [end-product]
        some: [packs, modules, cells, cathode-materials, anode-materials, electrolytes, separators, current-collectors,
               management-systems, thermal-management]
        at-least: 5
      offshore-wind:
        all: [end-product]
        some: [nacelles, rotor-hubs, bearings, drive-trains, permanent-magnets, gearboxes, rotor-blades, towers, foundations]
        at-least: 5
      onshore-wind:
        all: [end-product]
        some: [nacelles, rotor-hubs, bearings, drive-trains, permanent-magnets, gearboxes, rotor-blades, towers]
        at-least: 4
      pumped-storage: {all: [end-product], some: [pump-turbines, distributor], at-least: 1}
      photovoltaics:
        all: [end-product]
        some: [polysilicon, ingots, wafers, cells, solar-glass, modules, inverters, trackers]
        at-least: 4
      redox-flow:
        all: [end-product]
        some: [electrolytes, separators, current-collectors, electrode-plates]
        at-least: 2
      solar-thermal: {all: [end-product], some: [reflectors, trackers, receivers], at-least: 2}
      water-turbine: {all: [end-product], some: [runners, distributor], at-least: 1}

sections:
  location: "§ 18(1)"
  cross-border: "§ 19"
  grid-connection: "§ 8"
  other-funding: "§ 11(1)"
  site-ground: "§ 12(3)"
  hydrogen-concept: "§ 17(2)"
  pool: "§ 21(1)"
  one-pool: "§ 21(2)"
  small-pool: "§ 21(3)"
  pool-abroad: "§ 18(3)"
  eligible-investment: "Anlage 5"
  investment-period: "§ 14(3)"
  inertia-sources: "§ 16(2) and (3)"
  consent: "§ 28(3) Nr. 3"
  register-entry: "§ 28(5)"
  bidder-details: "§ 29(1)"
  plant-details: "§ 30(1)"
  plant-evidence: "§ 30(2)"
  changes: "§ 30(3)"
  pool-details: "§ 30(4)"
  provisional-details: "§ 31(1)"
  declarations: "§ 32(1)"
  further-checks: "§ 33(2)"
  grant: "§ 34(3) and (4)"
  register-match: "§ 34(3) Nr. 2"
  renewal: "§ 36(2)"
  completion: "§ 63(1)"
  completion-capacity: "§ 64(1) Nr. 2"
  completion-investment: "§ 64(1) Nr. 3"
  completion-inertia: "§ 64(1) Nr. 5"
  completion-site: "§ 64(1) Nr. 6"
  completion-south: "§ 64(1) Nr. 7c"
  completion-origin: "§ 64(1) Nr. 4"
  completion-grant: "§ 65(2)"
  completion-refusal: "§ 65(3)"
