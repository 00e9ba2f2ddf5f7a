figures:
  # Applications
  window-strategy: {value: months-before-bid-date, unit: strategy, section: "§ 26(2)"}
  window-opens: {value: 7, unit: months before the bid date, section: "§ 26(2)"}
  window-closes: {value: 5, unit: months before the bid date, section: "§ 26(2)"}
  decision-due: {value: 3, unit: months before the bid date, section: "§ 32(1)"}
  provisional-only-round: {value: 2027-12-01, unit: date, section: "§ 25(3)"}
  any-time-from: {value: 2028-01-01, unit: date, section: "§ 33(1)"}
  any-time-decision-period: {value: 6, unit: weeks, section: "§ 33(2)"}
  cure-period: {value: {shortest: 2, longest: 4}, unit: weeks, section: "§ 31(1)"}
  refused-inspection-bars: {value: true, unit: flag, section: "§ 31(2) sentence 2"}
  provisional-lasts: {value: false, unit: flag, section: "§ 34(1)"}
  decisions-published: {value: false, unit: flag, section: "§ 32(1) sentence 2"}
  duration-needs-capacity: {value: true, unit: flag, section: "§ 28(1) Nr. 4"}
  application-profile: {value: 12, unit: months, section: "§ 28(2) sentence 3"}
  site-grounds:
    value: [no-plant, no-gas, closure-notified, capacity-reserve, parallel-operation, extension]
    unit: ground
    section: "§ 12(3)"

  # Pools
  small-plant-limit: {value: 1, unit: MW, section: "§ 2 Nr. 25, § 21(3)"}
  small-plants-of-every-class: {value: true, unit: flag, section: "§ 21(3) sentence 1"}
  german-balancing-may-pool: {value: true, unit: flag, section: "§ 18(3)"}
  german-balancing-needs-no-agreement: {value: true, unit: flag, section: "§ 19 Nr. 1a"}
  monthly-exchange: {value: true, unit: flag, section: "§ 60(6)"}

  # Completion
  completion-deadline: {value: 2031-10-31, unit: date, section: "§ 61(2) sentence 1"}
  operating-evidence-deadline: {value: 2032-01-31, unit: date, section: "§ 61(2) sentence 2"}
  final-deadline: {value: {7: 2033-11-01, 15: 2034-11-01}, unit: date, section: "§ 63(3) Nr. 3"}
  completion-decision-period: {value: 8, unit: weeks, section: "§ 63(1)"}
  deferred-decision-deadline: {value: 2032-03-31, unit: date, section: "§ 63(1)"}
  completion-needs-security: {value: true, unit: flag, section: "§ 63(2) Nr. 1"}
  rights-start: {value: when-met, unit: strategy, section: "§ 52(2)"}
  completion-profile: {value: 3, unit: months, section: "§ 62(2)"}
  capacity-tolerance: {value: 0.05, unit: share, section: "§ 62(2) sentence 2"}
  capacity-report-suffices: {value: true, unit: flag, section: "§ 62(2) Nr. 1"}
  long-duration-share: {value: 0.8, unit: share of the installed capacity, section: "§ 12(5) sentence 1"}
  long-duration-recovery: {value: 3, unit: h, section: "§ 12(5) sentence 2"}
  long-duration-by-pool: {value: true, unit: flag, section: "§ 12(6)"}
  minimum-investment: {value: {7: 201000, 15: 431000}, unit: EUR/rMW, section: "§ 14(1)"}
  investment-look-back: {value: 12, unit: months, section: "§ 14(3) sentence 2"}
  investment-ends-with-term-start: {value: false, unit: flag, section: "§ 14(3) sentence 1"}
  written-off-after: {value: 25, unit: years, section: "Anlage 5 Nr. 2.3.3"}
  inertia-from: {value: 10, unit: MW, section: "§ 16(1) sentence 1"}
  inertia-time-constant: {value: 9, unit: s, section: "§ 16(1) sentence 2"}
  converter-threshold: {value: 1.3, unit: share of the agreed grid connection, section: "§ 16(2) and (3) Nr. 2"}
  inertia-from-elsewhere-restricted: {value: false, unit: flag, section: "§ 16(3)"}

  # Origin
  origin-scope: {value: long-duration-rounds, unit: strategy, section: "§ 15(1)"}
  origin-countries:
    value: [AT, BE, BG, CY, CZ, DE, DK, EE, ES, FI, FR, GR, HR, HU, IE, IT, LT, LU, LV, MT, NL, PL, PT, RO, SE, SI, SK]
    unit: country
    section: "§ 15(1)"
  origin-trade-partners-count: {value: true, unit: flag, section: "§ 15(1)"}
  end-products:
    unit: component
    section: Anlage 2
    value:
      battery:
        all: [storage-system, cells, management-systems, inverters]
        some: [packs, modules, cathode-materials, anode-materials, electrolytes, separators, current-collectors,
               thermal-management]
        at-least: 1
      gas-engine-plant:
        all: [gas-engines]
        some: [gas-train, cylinder-block, combustion-chamber, ignition-system, rotor, catalyst-or-steam-generator,
               generator, transformer]
        at-least: 2
      turbine-plant:
        all: [turbines]
        some: [compressor, rotor-blades, guide-vanes, combustion-chamber, rotor, catalyst-or-steam-generator,
               generator, transformer]
        at-least: 2
      offshore-wind:
        all: []
        some: [nacelles, rotor-hubs, bearings, drive-trains, permanent-magnets, gearboxes, rotor-blades, towers, foundations]
        at-least: 2
      onshore-wind:
        all: []
        some: [nacelles, rotor-hubs, bearings, drive-trains, permanent-magnets, gearboxes, rotor-blades, towers]
        at-least: 2
      pumped-storage: {all: [], some: [pump-turbines, distributor], at-least: 1}
      photovoltaics: {all: [inverters, cells], some: [], at-least: 0}
      redox-flow: {all: [], some: [electrolytes, separators, current-collectors, electrode-plates], at-least: 1}
      solar-thermal: {all: [], some: [reflectors, trackers, receivers], at-least: 1}
      water-turbine: {all: [], some: [runners, distributor], at-least: 1}

sections:
  location: "§ 3(2), § 18(1)"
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
  consent: "§ 26(3) Nr. 3"
  register-entry: "§ 26(5)"
  bidder-details: "§ 27(1)"
  plant-details: "§ 28(1)"
  plant-evidence: "§ 28(2)"
  changes: "§ 28(3)"
  pool-details: "§ 28(4)"
  provisional-details: "§ 29(1)"
  declarations: "§ 30(1)"
  further-checks: "§ 31(2)"
  grant: "§ 32(3) and (4)"
  register-match: "§ 32(3) Nr. 2"
  renewal: "§ 34(2)"
  completion: "§ 61(1)"
  completion-capacity: "§ 62(1) Nr. 2"
  completion-investment: "§ 62(1) Nr. 3"
  completion-inertia: "§ 62(1) Nr. 4"
  completion-site: "§ 62(1) Nr. 5"
  completion-south: "§ 62(1) Nr. 6c"
  completion-origin: "§ 62(1) Nr. 6d"
  completion-grant: "§ 63(2)"
  completion-refusal: "§ 63(3)"
