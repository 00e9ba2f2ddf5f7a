figures:
  cap-multiple: {value: 2, unit: "× bid value", section: "§ 76(3)"}
  high-price-floor: {value: 325, unit: quarter-hours, section: "§ 76(3)"}
  shortfall-payment: {value: capped-amount, unit: strategy, section: "§ 76(2)"}
  force-majeure: {value: true, unit: flag, section: "§ 76(4)"}
  function-penalty-multiple: {value: 2, unit: "× annual remuneration", section: "§ 80(2)"}
  stop-loss-multiple: {value: 2, unit: "× annual remuneration", section: "§ 80(3)"}
  grid-fee-in-strike-price: {value: true, unit: flag, section: "Anlage 7 Nr. 3"}
  # By the months of delay up to which a share holds. A longer delay owes the whole.
  non-realisation-steps:
    value: {2: 1/12, 4: 1/8, 6: 1/6, 8: 1/4, 10: 1/2, 14: 3/4}
    unit: share
    section: "§ 64(3)"
  clawback-notice: {value: 60, unit: working days, section: "§ 82(1)"}
  provisional-statement: {value: 60, unit: working days, section: "§ 79(1)"}
  final-statement: {value: 7, unit: months, section: "§ 79(4)"}
  payout: {value: 60, unit: working days, section: "§§ 74(3), 79(3)"}
  payment-term: {value: 10, unit: working days, section: "§§ 79(2) and (4), 80(4), 82(2)"}
  interest-margin: {value: 5, unit: percentage points, section: "§§ 79(2) and (4), 80(4), 82(2)"}
  set-off-against-premiums: {value: true, unit: flag, section: "§ 82(2)"}
  withholding: {value: true, unit: flag, section: "§ 44(3)"}
sections:
  annual-remuneration: "§ 74(1)"
  remuneration: "§ 74(2)"
  premium: "§ 77(2)"
  clearing-price-zero: "§ 78(2)"
  clearing-price: "§ 78(3)"
  netting: "§§ 79(2), 80(4)"
  function-penalty: "§ 80"
  clawback: "§ 81(3)"
  set-off: "§ 82(2)"
  non-realisation-whole: "§ 64(2)"
  repayment: "§ 55(2)"
  recourse: "§ 47(3)"
