figures:
  bid-security-holder:
    value: {long-duration: regulator, generation: regulator, capacity: tso}
    unit: holder
    section: "§ 41(2) Nr. 1"
  realisation-security-period: {value: 20, unit: working days, section: "§ 43"}
  performance-security-period: {value: 20, unit: working days, section: "§ 44(1)"}
  performance-security-of-longer-terms: {value: with-completion, unit: strategy, section: "§ 44(2)"}
  completion-application-by: {value: 2031-10-31, unit: date, section: "§ 61(2)"}
  operating-evidence-by: {value: 2032-01-31, unit: date, section: "§ 61(2)"}
  guarantee-term: {value: by-kind, unit: strategy, section: "§ 45(2) Nr. 1"}
  bid-guarantee-years: {value: 1, unit: years after the bid date, section: "§ 45(2) Nr. 1 a"}
  realisation-guarantee-until: {value: 2034-03-31, unit: date, section: "§ 45(2) Nr. 1 b"}
  guarantee-years-after-term: {value: 1, unit: years, section: "§ 45(2) Nr. 1 c"}
  guarantor-countries:
    value: [AT, BE, BG, CY, CZ, DE, DK, EE, ES, FI, FR, GR, HR, HU, IE, IS, IT, LI, LT, LU, LV, MT, NL, "NO", PL, PT, RO,
            SE, SI, SK]
    unit: states of the EU and the EEA
    section: "§ 45(3)"
  replacement-period: {value: 10, unit: working days, section: "§ 45(4)"}
  replacement-in-cash-only: {value: false, unit: flag, section: "§ 45(4)"}
sections:
  fee: "§ 49(1) Nr. 1"
  bid-security: "§ 42"
  realisation-security: "§ 43"
  performance-security: "§ 44"
  penalty: "§ 64"
  takeover: "§ 57 Nr. 2"
  top-up: "§ 44(3)"
  guarantee-form: "§ 45(2) Nr. 1"
  guarantee-waivers: "§ 45(3)"
  no-longer-needed: "§ 46(1)"
  excess: "§ 46(1)"
  replaced: "§ 45(5)"
  withdrawn: "§ 46(2) Nr. 1"
  excluded: "§ 46(2) Nr. 2"
  not-awarded: "§ 46(2) Nr. 3"
  performance-security-posted: "§ 46(2) Nr. 4"
  realisation-security-posted: "§ 46(2) Nr. 5"
  completed-in-time: "§ 46(3) Nr. 1"
  penalty-paid: "§ 46(3) Nr. 2"
  term-settled: "§ 46(4)"
  bidder-excluded: "§ 47(1) Nr. 1"
  realisation-security-missed: "§ 47(1) Nr. 2"
  performance-security-missed: "§ 47(1) Nr. 3"
  penalty-unpaid: "§ 47(2)"
  claim-unpaid: "§ 47(3)"
