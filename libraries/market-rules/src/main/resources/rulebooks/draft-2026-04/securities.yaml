figures:
  bid-security-holder:
    value: {long-duration: regulator, generation: regulator, capacity: regulator}
    unit: holder
    section: "§ 43(2) Nr. 1"
  realisation-security-period: {value: 20, unit: working days, section: "§ 45"}
  performance-security-period: {value: 20, unit: working days, section: "§ 46(1)"}
  performance-security-of-longer-terms: {value: after-award, unit: strategy, section: "§ 46(1)"}
  guarantee-term: {value: whole-term, unit: strategy, section: "§ 47(2) Nr. 1"}
  guarantee-years-after-term: {value: 1, unit: years, section: "§ 47(2) Nr. 1"}
  guarantor-countries:
    value: [AT, BE, BG, CY, CZ, DE, DK, EE, ES, FI, FR, GR, HR, HU, IE, IS, IT, LI, LT, LU, LV, MT, NL, "NO", PL, PT, RO,
            SE, SI, SK]
    unit: states of the EU and the EEA
    section: "§ 47(3)"
  replacement-period: {value: 10, unit: working days, section: "§ 47(4)"}
  replacement-in-cash-only: {value: true, unit: flag, section: "§ 47(4)"}
sections:
  fee: "§ 51(1) Nr. 1"
  bid-security: "§ 44"
  realisation-security: "§ 45"
  performance-security: "§ 46"
  penalty: "§ 66"
  takeover: "§ 59 Nr. 2"
  top-up: "§ 46(2)"
  guarantee-form: "§ 47(2) Nr. 1"
  guarantee-waivers: "§ 47(3)"
  no-longer-needed: "§ 48(1)"
  excess: "§ 48(1)"
  replaced: "§ 48(5)"
  withdrawn: "§ 48(2) Nr. 1"
  excluded: "§ 48(2) Nr. 2"
  not-awarded: "§ 48(2) Nr. 3"
  performance-security-posted: "§ 48(2) Nr. 4"
  realisation-security-posted: "§ 48(2) Nr. 5"
  completed-in-time: "§ 48(3) Nr. 1"
  penalty-paid: "§ 48(3) Nr. 2"
  term-settled: "§ 48(4)"
  bidder-excluded: "§ 49(1) Nr. 1"
  realisation-security-missed: "§ 49(1) Nr. 2"
  performance-security-missed: "§ 49(1) Nr. 3"
  penalty-unpaid: "§ 49(2)"
  claim-unpaid: "§ 49(3)"
