package stromvkg.formats.cases;

import stromvkg.rules.market.Round;

/** A round, with the seed of its lot. */
public record CaseRound(Round round, String lotSeed) {}
