figures:
  # The grounds on which an award ends, each with its section.
  end-grounds:
    value:
      realisation-security-missed: "§ 55 sentence 1 Nr. 1"
      performance-security-missed: "§ 55 sentence 1 Nr. 2"
      completion-refused: "§ 55 sentence 1 Nr. 3"
      emissions-exceeded: "§ 55 sentence 1 Nr. 4a"
      double-funding: "§ 55 sentence 1 Nr. 4b"
      bidder-ineligible: "§ 55 sentence 1 Nr. 4c"
      revoked: "§ 56"
      annulled: "§ 57(1)"
    unit: section
    section: "§§ 55 to 57"
  union-states:
    value: [AT, BE, BG, CY, CZ, DE, DK, EE, ES, FI, FR, GR, HR, HU, IE, IT, LT, LU, LV, MT, NL, PL, PT, RO, SE, SI, SK]
    unit: country
    section: "§ 56 sentence 1"
  efta-states: {value: [CH, IS, LI, "NO"], unit: country, section: "§ 56 sentence 2"}

  minimum-part: {value: 1, unit: rMW, section: "§ 58(2)"}
  climate-neutral-term: {value: 15, unit: years, section: "§ 59 Nr. 3, § 60(1) Nr. 5"}
  application-lead: {value: 2, unit: months, section: "§ 62(3)"}
  decision-period: {value: 6, unit: weeks, section: "§ 62(5)"}
  refusal-for-public-order: {value: false, unit: flag, section: "§ 62(1)"}

sections:
  award: "§ 54(1)"
  completion: "§ 54(2)"
  determination: "§ 55 sentence 2"
  effect-of-end: "§ 57(1)"
  transfer: "§ 58(1)"
  acquirer-eligible: "§ 59 Nr. 1"
  securities: "§ 59 Nr. 2, § 60(1) Nr. 4"
  replacement-prequalified: "§ 60(1) Nr. 1"
  replacement-conditions: "§ 60(1) Nr. 2"
  replacement-investment: "§ 60(1) Nr. 2a"
  replacement-south: "§ 60(1) Nr. 3"
  replacement-pool: "§ 60(2)"
  replacement-cross-border: "§ 60(3)"
  replacement-capacity: "§ 61(1)"
  replacement-factor: "§ 61(2)"
  latest-factor: "§ 61(2) sentence 1 Nr. 1"
  original-factor: "§ 61(2) sentence 1 Nr. 2"
  replacement-duration: "§ 61(3)"
  inherited-factor: "§ 61(4)"
  approval: "§ 62(1)"
  applicants: "§ 62(2)"
  consent: "§ 58(1) Nr. 1"
  acquirer-details: "§ 62(4) Nr. 1"
  penalty: "§ 66"
