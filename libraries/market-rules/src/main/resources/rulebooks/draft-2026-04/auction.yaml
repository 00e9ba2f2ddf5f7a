figures:
  # Rounds and volumes
  long-duration-bid-dates: {value: [2026-09-01, 2026-12-08], unit: date, section: "§ 4(1)"}
  long-duration-volume: {value: 4500, unit: rMW, section: "§ 4(2)"}
  overshoot-carries-over: {value: false, unit: flag, section: "§ 4(3)"}
  generation-bid-date: {value: 2027-05-18, unit: date, section: "§ 5(1)"}
  generation-volume: {value: 2000, unit: rMW, section: "§ 5(2)"}
  capacity-bid-dates: {value: [2027-10-01, 2029-10-01], unit: date, section: "§ 6(1)"}
  capacity-volume-shares: {value: [0.75, 1], unit: share, section: "§ 6(3)"}
  maximum-safety-margin: {value: 0.25, unit: share, section: "Anlage 1 Nr. 3.3"}
  notice-period: {value: 6, unit: weeks, section: "§ 37(1)"}
  deemed-notified-after: {value: 1, unit: weeks, section: "§ 53(2)"}

  # Bids
  # The fee is set by ordinance, so a round may state another.
  default-fee: {value: 956, unit: EUR, section: "Artikel 3 of the April draft"}
  long-term: {value: 15, unit: years, section: "§ 12(2)"}
  capacity-terms: {value: [1, 7, 15], unit: years, section: "§ 13(2)"}
  cross-border-term: {value: 1, unit: years, section: "§ 18(2)"}
  abroad-in-german-zone-any-term: {value: true, unit: flag, section: "§ 18(2)"}
  abroad-in-german-zone-in-pools: {value: false, unit: flag, section: "§ 18(3)"}
  small-plant-limit: {value: 1, unit: MW, section: "§ 21(3)"}
  # The draft leaves the figure blank; this is the Act's.
  maximum-bid-value: {value: 244000, unit: EUR/rMW/a, section: "§ 41(1)"}
  minimum-size: {value: 1, unit: rMW, section: "§ 7(1), § 39(2)"}
  maximum-pool-size: {value: 500, unit: rMW, section: "§ 39(2)"}
  minimum-duration: {value: 10, unit: h, section: "§ 12(5)"}
  emission-limit: {value: 550, unit: g CO2/kWh, section: "§ 9(1)"}
  ended-awards-that-bar: {value: 2, unit: rounds, section: "§ 52(1) Nr. 2"}
  ownership-documents-period: {value: 4, unit: weeks, section: "§ 52(3)"}

  # Ranking
  south-bonus: {value: 16000, unit: EUR/rMW/a, section: "§ 50(5) Nr. 2"}
  south-bonus-strategy: {value: for-southern-share, unit: strategy, section: "§ 50(5)"}
  south-bonus-share: {value: 2/3, unit: share, section: "§ 50(5) Nr. 2"}
  southern-states: {value: [BW, BY, HE, NW, RP, SL], unit: state, section: "§ 2 Nr. 27"}

  # Securities
  bid-security-share: {value: 0.15, unit: share, section: "§ 44"}
  realisation-multiple:
    value: {1: 0, 7: 1.5, 15: 2}
    unit: annual remunerations
    section: "§ 45, § 66(2)"

  # The draft leaves geothermal plants, δ and η blank. δ and η are the Act's, and δ is the factor for other classes.
  long-duration-classes:
    unit: factor
    section: Anlage 4
    value:
      ccgt: {factor: 0.85, availability: 0.85}
      gas-other: {factor: 0.85, availability: 0.85}
      biomass: {factor: 0.84, availability: 0.84}
      waste: {factor: 0.99, availability: 0.99}
      other-dispatchable: {factor: 0.88, availability: 0.88}
      battery:
        availability: 1.00
        efficiency: 0.92
        factor: {10: 0.58, 11: 0.62, 12: 0.66}
      pumped-storage:
        availability: 0.89
        efficiency: 0.80
        factor: {10: 0.57, 11: 0.61, 12: 0.65}
      wind-onshore: {factor: 0.04, availability: 0.04}
      wind-offshore: {factor: 0.09, availability: 0.09}
      solar: {factor: 0.02, availability: 0.02}
      run-of-river: {factor: 0.94, availability: 0.94}
      reservoir: {factor: 0.82, availability: 0.82}

  # The grounds of exclusion that this text knows, each with its place
  grounds:
    unit: section
    section: "§§ 51, 52"
    value:
      unpaid: "§ 51(1) Nr. 1"
      above-maximum-price: "§ 51(1) Nr. 2"
      below-minimum-size: "§ 51(1) Nr. 3"
      above-installed-capacity: "§ 51(1) Nr. 4"
      wrong-factor: "§ 51(1) Nr. 5"
      above-stated-duration: "§ 51(1) Nr. 5"
      no-grid-connection: "§ 51(1) Nr. 6"
      side-conditions: "§ 51(1) Nr. 7"
      wrong-format: "§ 51(1) Nr. 8"
      duplicate-bid: "§ 51(1) Nr. 9"
      already-awarded: "§ 51(1) Nr. 10"
      other-funding: "§ 51(1) Nr. 11 with § 11"
      duration-too-short: "§ 51(1) Nr. 11 with § 12(5)"
      site-not-eligible: "§ 51(1) Nr. 11 with § 12(3)"
      cross-border-rules: "§ 51(1) Nr. 11 with §§ 18, 19"
      pool-rules: "§ 51(1) Nr. 11 with §§ 12(4), 21, 39(2)"
      not-eligible: "§ 51(1) Nr. 11 with §§ 9, 12, 13"
      incomplete-bid: "§ 51(1) Nr. 11 with § 40"
      not-prequalified: "§ 51(2)"
      incomplete-details: "§ 51(3)"
      abusive-bid: "§ 51(4)"
      false-statements: "§ 52(1) Nr. 1 a"
      collusion: "§ 52(1) Nr. 1 b"
      earlier-awards-ended: "§ 52(1) Nr. 2"
      public-security: "§ 52(2)"

sections:
  round-volume: "§§ 4 to 6"
  total-need: "Anlage 1 Nr. 2.2 and 2.3"
  volume-deductions: "Anlage 1 Nr. 3.1"
  factor-of-period: "Anlage 3 Nr. 2.1.2"
  factor-of-term: "Anlage 3 Nr. 2.1.3"
  factor-classes: "Anlage 3 Nr. 2.1.4"
  factor-by-output: "Anlage 3 Nr. 2.2.1"
  factor-between-durations: "Anlage 3 Nr. 2.2.2"
  factor-by-events: "Anlage 3 Nr. 2.2.3"
  second-round-volume: "§ 4(3) sentence 1"
  third-round-volume: "§ 4(3) sentence 2"
  reduced-capacity: "§ 22(2)"
  pool-factor: "§ 24(2)"
  factors: "§ 23"
  notice: "§ 37(2)"
  bid-deadline: "§ 39(1)"
  bid-contents: "§ 40"
  maximum-values: "§ 41"
  withdrawal: "§ 42(1)"
  performance-security: "§ 46(1)"
  opening: "§ 50(2)"
  plain-order: "§ 50(3)"
  awarding: "§ 50(4)"
  not-counted: "§ 50(4) sentence 4"
  entry-capacity: "§ 19(1) Nr. 2 b"
  publication: "§ 53(1)"
  court-order: "§ 83(1) sentence 4"
