figures:
  cap-multiple: {value: 2, unit: "× bid value", section: "§ 76(3)"}
  high-price-floor: {value: 160, unit: quarter-hours, section: "§ 76(3) Nr. 2"}
  # The formula is the memorandum's.
  shortfall-payment: {value: capped-price, unit: strategy, section: "§ 76(2)"}
  force-majeure: {value: false, unit: flag, section: "§ 76(4), struck out"}
  function-penalty-multiple: {value: 2, unit: "× annual remuneration", section: "§ 80(2)"}
  stop-loss-multiple: {value: 2, unit: "× annual remuneration", section: "§ 80(3)"}
  grid-fee-in-strike-price: {value: false, unit: flag, section: "Anlage 7"}
  # By the months of delay up to which a share holds. A longer delay owes the whole.
  non-realisation-steps:
    value: {2: 1/7, 4: 2/7, 6: 3/7, 8: 4/7, 10: 5/7, 12: 6/7}
    unit: share
    section: "§ 66(3)"
  # The draft says only "monthly"; 20 working days stand in for that.
  clawback-notice: {value: 20, unit: working days, section: "§ 82(1)"}
  provisional-statement: {value: 60, unit: working days, section: "§ 79(1)"}
  # The draft's date lies within a tracked change; the Act's stands in.
  final-statement: {value: 7, unit: months, section: "§ 79(4)"}
  payout: {value: 60, unit: working days, section: "§ 79(2) and (3)"}
  payment-term: {value: 10, unit: working days, section: "§§ 79(2) and (4), 80(4), 82(2)"}
  interest-margin: {value: 5, unit: percentage points, section: "§§ 79(2) and (4), 80(4), 82(2)"}
  set-off-against-premiums: {value: false, unit: flag, section: "§ 82(2)"}
  withholding: {value: false, unit: flag, section: "§ 46(2)"}
sections:
  annual-remuneration: "§ 74(1)"
  remuneration: "§ 74(1)"
  premium: "§ 77(2)"
  clearing-price-zero: "§ 78(2)"
  clearing-price: "§ 78(3)"
  netting: "§§ 79(2), 80(4)"
  function-penalty: "§ 80"
  clawback: "§ 81(2)"
  set-off: "§ 82(2)"
  non-realisation-whole: "§ 66(2)"
  repayment: "§ 57(2)"
  recourse: "§ 49(3)"
