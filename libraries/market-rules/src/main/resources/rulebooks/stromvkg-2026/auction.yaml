figures:
  # Rounds and volumes
  long-duration-bid-dates: {value: [2026-09-08, 2026-12-29], unit: date, section: "§ 4(1)"}
  long-duration-volume: {value: 4500, unit: rMW, section: "§ 4(2)"}
  overshoot-carries-over: {value: true, unit: flag, section: "§ 4(4)"}
  third-round-threshold: {value: 100, unit: rMW, section: "§ 4(3) sentences 2 and 3"}
  generation-bid-date: {value: 2027-05-18, unit: date, section: "§ 5(1)"}
  generation-volume: {value: 2000, unit: rMW, section: "§ 5(2)"}
  capacity-bid-dates: {value: [2027-12-01, 2029-10-01], unit: date, section: "§ 6(1)"}
  capacity-volume-shares: {value: [0.75, 1], unit: share, section: "§ 6(4)"}
  maximum-safety-margin: {value: 0.25, unit: share, section: "Anlage 1 Nr. 3.3"}
  notice-period: {value: 7, unit: weeks, section: "§ 35(1)"}
  factor-publication-period: {value: 6, unit: weeks before the notice, section: "§ 23(1) sentence 3"}
  publication-period:
    value: {long-duration: 8, generation: 15, other: 12}
    unit: weeks
    section: "§ 51(1)"
  deemed-notified-after: {value: 1, unit: weeks, section: "§ 51(2)"}

  # Bids
  # The fee is set by ordinance, so a round may state another.
  default-fee: {value: 956, unit: EUR, section: "Artikel 3 of the April draft"}
  long-term: {value: 15, unit: years, section: "§ 12(2)"}
  capacity-terms: {value: [1, 7, 15], unit: years, section: "§ 13(2)"}
  cross-border-term: {value: 1, unit: years, section: "§ 18(2)"}
  abroad-in-german-zone-any-term: {value: false, unit: flag, section: "§ 18(2)"}
  abroad-in-german-zone-in-pools: {value: true, unit: flag, section: "§ 18(3)"}
  small-plant-limit: {value: 1, unit: MW, section: "§ 21(3)"}
  maximum-bid-value: {value: 244000, unit: EUR/rMW/a, section: "§ 39(1)"}
  minimum-size: {value: 1, unit: rMW, section: "§ 7(1), § 37(2)"}
  maximum-pool-size: {value: 500, unit: rMW, section: "§ 37(2)"}
  minimum-small-pool-in-pool: {value: 0.45, unit: rMW, section: "§ 21(3) sentence 4"}
  minimum-duration: {value: 10, unit: h, section: "§ 12(5), § 38(1) Nr. 6"}
  emission-limit: {value: 550, unit: g CO2/kWh, section: "§ 9(1)"}
  ended-awards-that-bar: {value: 2, unit: rounds, section: "§ 50(1) Nr. 2"}
  ownership-documents-period: {value: 2, unit: weeks, section: "§ 50(3)"}

  # Ranking
  south-bonus: {value: 16000, unit: EUR/rMW/a, section: "§ 48(5) Nr. 3"}
  south-bonus-strategy: {value: after-northern-share, unit: strategy, section: "§ 48(5)"}
  south-bonus-share: {value: 1/3, unit: share, section: "§ 48(5) Nr. 2"}
  northern-states: {value: [BB, BE, HB, HH, MV, NI, SH, SN, ST, TH], unit: state, section: "§ 2 Nr. 28"}
  southern-states: {value: [BW, BY, HE, NW, RP, SL], unit: state, section: "§ 2 Nr. 29"}
  maximum-overshoot: {value: 0.10, unit: share of the bid, section: "§ 48(5) sentences 2 and 3"}

  # Securities
  bid-security-share: {value: 0.15, unit: share, section: "§ 42"}
  realisation-multiple:
    value: {1: 0, 7: 1, 15: 1.5}
    unit: annual remunerations
    section: "§ 43, § 64(2)"

  long-duration-classes:
    unit: factor
    section: Anlage 4
    value:
      ccgt: {factor: 0.85, availability: 0.85}
      gas-other: {factor: 0.85, availability: 0.85}
      biomass: {factor: 0.84, availability: 0.84}
      waste: {factor: 0.99, availability: 0.99}
      geothermal: {factor: 0.97, availability: 0.97}
      battery:
        availability: 1.00
        efficiency: 0.92
        factor: {10: 0.58, 11: 0.62, 12: 0.66, 13: 0.69, 14: 0.72, 15: 0.75, 16: 0.77, 17: 0.80,
                 18: 0.82, 19: 0.84, 20: 0.85, 21: 0.87, 22: 0.88, 23: 0.89, 24: 0.89}
      pumped-storage:
        availability: 0.89
        efficiency: 0.80
        factor: {10: 0.51, 11: 0.55, 12: 0.58, 13: 0.61, 14: 0.63, 15: 0.66, 16: 0.68, 17: 0.70,
                 18: 0.72, 19: 0.74, 20: 0.75, 21: 0.76, 22: 0.77, 23: 0.78, 24: 0.79}
      wind-onshore: {factor: 0.04, availability: 0.04}
      wind-offshore: {factor: 0.09, availability: 0.09}
      solar: {factor: 0.02, availability: 0.02}
      run-of-river: {factor: 0.94, availability: 0.94}
      reservoir: {factor: 0.82, availability: 0.82}

  # The grounds of exclusion that this text knows, each with its place
  grounds:
    unit: section
    section: "§§ 49, 50"
    value:
      unpaid: "§ 49(1) Nr. 1"
      above-maximum-price: "§ 49(1) Nr. 2"
      below-minimum-size: "§ 49(1) Nr. 3"
      above-installed-capacity: "§ 49(1) Nr. 4"
      above-stated-capacity: "§ 49(1) Nr. 4"
      duration-too-short: "§ 49(1) Nr. 5"
      above-stated-duration: "§ 49(1) Nr. 5"
      wrong-factor: "§ 49(1) Nr. 6"
      no-grid-connection: "§ 49(1) Nr. 7"
      side-conditions: "§ 49(1) Nr. 8"
      wrong-format: "§ 49(1) Nr. 9"
      duplicate-bid: "§ 49(1) Nr. 10"
      already-awarded: "§ 49(1) Nr. 11"
      other-funding: "§ 49(1) Nr. 11"
      no-hydrogen-concept: "§ 49(1) Nr. 12"
      cross-border-rules: "§ 49(1) Nr. 13"
      pool-rules: "§ 49(1) Nr. 14 and 15, § 49(3) Nr. 2"
      not-eligible: "§ 49(1) Nr. 15 with §§ 9, 12, 13"
      incomplete-bid: "§ 49(1) Nr. 15 with § 38"
      abusive-bid: "§ 49(1) Nr. 16"
      not-prequalified: "§ 49(2)"
      site-not-eligible: "§ 49(3) Nr. 1"
      incomplete-details: "§ 49(3) Nr. 3"
      no-origin-statement: "§ 49(4) Nr. 1"
      no-comparable-project: "§ 49(4) Nr. 2"
      false-statements: "§ 50(1) Nr. 1 a"
      collusion: "§ 50(1) Nr. 1 b"
      earlier-awards-ended: "§ 50(1) Nr. 2"
      public-security: "§ 50(2)"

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
  second-round-volume: "§ 4(3) sentence 1, § 4(4)"
  third-round-volume: "§ 4(3) sentence 2"
  generation-round-volume: "§ 4(3) sentence 3, § 5(2)"
  reduced-capacity: "§ 22(2)"
  pool-factor: "§ 24(2)"
  factors: "§ 23"
  notice: "§ 35(2)"
  bid-deadline: "§ 37(1)"
  bid-contents: "§ 38"
  maximum-values: "§ 39"
  withdrawal: "§ 40(2)"
  performance-security: "§ 44(1)"
  opening: "§ 48(2)"
  plain-order: "§ 48(3)"
  awarding: "§ 48(4)"
  not-counted: "§ 48(4) sentence 4"
  entry-capacity: "§ 19 Nr. 2 b"
  publication: "§ 51(1)"
  court-order: "§ 83(1) sentence 4"
