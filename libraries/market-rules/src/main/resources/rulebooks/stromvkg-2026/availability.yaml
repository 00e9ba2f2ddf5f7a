figures:
  first-rest-time: {value: 8760, unit: h, section: "Anlage 6 Nr. 3.3"}
  small-pool-parameters: {value: 1, unit: ratio, section: "Anlage 6 Nr. 1"}
  pool-cap: {value: whole-pool, unit: strategy, section: "Anlage 6 Nr. 3.1"}
  grid-measure: {value: counts-as-delivered, unit: strategy, section: "Anlage 6 Nr. 3.2.2"}
  # These two are a reading, and hold until the TSOs' method is approved.
  baseline-comparable-days: {value: 5, unit: days, section: "§ 72(3) Nr. 1"}
  baseline-highest-loads: {value: 4, unit: values, section: "§ 72(3) Nr. 1"}
  window: {value: 10, unit: h, section: "§ 69(2) Nr. 1"}
  weather-dependent-window: {value: 1, unit: h, section: "§ 69(2) Nr. 3"}
  window-reach: {value: 24, unit: months, section: "§ 69(2)"}
  declaration-period: {value: 10, unit: days, section: "§ 69(1)"}
  declaration-days: {value: working-days, unit: strategy, section: "§ 69(1)"}
  sums-published-after: {value: 10, unit: working days, section: "§ 68(3)"}
  least-indicative-bid: {value: 1, unit: rMW, section: "§ 71(3) Nr. 1"}
  outage-length: {value: 2, unit: months, section: "§ 67(2)"}
  outage-season: {value: [5, 6, 7, 8, 9], unit: calendar months, section: "§ 67(2)"}
  outage-notice: {value: 12, unit: months, section: "§ 67(3)"}
  outage-decision: {value: 1, unit: months, section: "§ 67(3)"}
  force-majeure-notice: {value: 10, unit: working days, section: "§ 76(4)"}
sections:
  data: "§ 65(3)"
  parameters: "Anlage 6 Nr. 1"
  indicator: "Anlage 6 Nr. 3.1"
  delivered: "Anlage 6 Nr. 3.2.1"
  corrections: "Anlage 6 Nr. 3.2.2"
  target: "Anlage 6 Nr. 3.3"
  baseline: "§ 72, Anlage 6 Nr. 4"
  shared-proof: "Anlage 6 Nr. 5"
  outage: "§ 67(1)"
  shortfall: "§ 68(1)"
  surplus: "§ 68(2)"
  reconciliation: "§ 65(2)"
  one-window: "§ 69(2)"
  no-window: "§ 69(3)"
  proved-capacity: "§ 70(1)"
  smallest-power: "§ 70(2)"
  indicative-provider: "§ 71(1)"
  indicative-capacity: "§ 71(2)"
  one-pool: "§ 21(2)"
  indicative-content: "§ 71(3)"
  indicative-surplus: "§ 71(4)"
  force-majeure: "§ 76(4), § 78(5)"
  not-completed: "§ 78(4)"
