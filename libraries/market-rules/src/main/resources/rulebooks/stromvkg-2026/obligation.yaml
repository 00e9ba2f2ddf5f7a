figures:
  # The grounds on which an award ends, each with its section.
  end-grounds:
    value:
      realisation-security-missed: "§ 53 sentence 1 Nr. 1"
      performance-security-missed: "§ 53 sentence 1 Nr. 2"
      guarantee-not-replaced: "§ 53 sentence 1 Nr. 3"
      completion-refused: "§ 53 sentence 1 Nr. 4"
      emissions-exceeded: "§ 53 sentence 1 Nr. 5a"
      double-funding: "§ 53 sentence 1 Nr. 5b"
      bidder-ineligible: "§ 53 sentence 1 Nr. 5c"
      duration-not-met: "§ 53 sentence 1 Nr. 5d"
      revoked: "§ 54"
      annulled: "§ 55(1)"
    unit: section
    section: "§§ 53 to 55"
  union-states:
    value: [AT, BE, BG, CY, CZ, DE, DK, EE, ES, FI, FR, GR, HR, HU, IE, IT, LT, LU, LV, MT, NL, PL, PT, RO, SE, SI, SK]
    unit: country
    section: "§ 54 sentence 1"
  efta-states: {value: [CH, IS, LI, "NO"], unit: country, section: "§ 54 sentence 2"}

  minimum-part: {value: 1, unit: rMW, section: "§ 56(2)"}
  climate-neutral-term: {value: 15, unit: years, section: "§ 57 Nr. 3, § 58(1) Nr. 5"}
  application-lead: {value: 2, unit: months, section: "§ 60(3)"}
  decision-period: {value: 6, unit: weeks, section: "§ 60(5)"}
  refusal-for-public-order: {value: true, unit: flag, section: "§ 60(1) sentence 3"}

sections:
  award: "§ 52(1)"
  completion: "§ 52(2)"
  determination: "§ 53 sentence 2"
  effect-of-end: "§ 55(1)"
  transfer: "§ 56(1)"
  acquirer-eligible: "§ 57 Nr. 1"
  securities: "§ 57 Nr. 2, § 58(1) Nr. 4"
  replacement-prequalified: "§ 58(1) Nr. 1"
  replacement-conditions: "§ 58(1) Nr. 2"
  replacement-investment: "§ 58(1) Nr. 2a"
  replacement-south: "§ 58(1) Nr. 3"
  replacement-pool: "§ 58(2)"
  replacement-cross-border: "§ 58(3)"
  replacement-capacity: "§ 59(1)"
  replacement-factor: "§ 59(2)"
  latest-factor: "§ 59(2) sentence 1 Nr. 1"
  original-factor: "§ 59(2) sentence 1 Nr. 2"
  replacement-duration: "§ 59(3)"
  inherited-factor: "§ 59(4)"
  approval: "§ 60(1)"
  applicants: "§ 60(2)"
  consent: "§ 60(4) Nr. 1"
  acquirer-details: "§ 60(4) Nr. 1"
  penalty: "§ 64"
