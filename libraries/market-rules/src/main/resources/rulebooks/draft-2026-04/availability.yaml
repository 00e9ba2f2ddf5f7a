figures:
  first-rest-time: {value: 8760, unit: h, section: "Anlage 6 Nr. 3.3"}
  small-pool-parameters: {value: 1, unit: ratio, section: "Anlage 6 Nr. 1"}
  pool-cap: {value: each-member, unit: strategy, section: "Anlage 6 Nr. 3.1"}
  grid-measure: {value: added-back, unit: strategy, section: "Anlage 6 Nr. 3.2"}
  # These two are a reading, and hold until the TSOs' method is approved.
  baseline-comparable-days: {value: 5, unit: days, section: "§ 26"}
  baseline-highest-loads: {value: 4, unit: values, section: "§ 26"}
  window: {value: 10, unit: h, section: "§ 71(6) Nr. 1"}
  weather-dependent-window: {value: 10, unit: h, section: "§ 71(6) Nr. 1"}
  window-reach: {value: 24, unit: months, section: "§ 71(6)"}
  declaration-period: {value: 10, unit: days, section: "§ 72"}
  declaration-days: {value: calendar-days, unit: strategy, section: "§ 72"}
  sums-published-after: {value: 10, unit: working days, section: "§ 69(3)"}
  least-indicative-bid: {value: 1, unit: rMW, section: "§ 70(2) Nr. 1"}
sections:
  data: "§ 67(3)"
  parameters: "Anlage 6 Nr. 1"
  indicator: "Anlage 6 Nr. 3.1"
  delivered: "Anlage 6 Nr. 3.2"
  corrections: "Anlage 6 Nr. 3.2"
  target: "Anlage 6 Nr. 3.3"
  baseline: "§ 25"
  shared-proof: "Anlage 6 Nr. 4"
  shortfall: "§ 69(1)"
  surplus: "§ 69(2) Nr. 1"
  reconciliation: "§ 69(4)"
  one-window: "§ 72"
  no-window: "§ 72"
  proved-capacity: "§ 71(2)"
  smallest-power: "§ 71(4)"
  indicative-provider: "§ 70(1)"
  indicative-capacity: "§ 70(1)"
  one-pool: "§ 21(2)"
  indicative-content: "§ 70(2)"
  indicative-surplus: "§ 69(2) Nr. 2"
  not-completed: "§ 78(4)"
