package stromvkg.rules.settlement;

import stromvkg.rules.calendar.MarketCalendar;
import stromvkg.rules.market.Market;
import stromvkg.rules.rulebook.Rulebook;
import stromvkg.rules.rulebook.RulebookPart;

/** The rules of settlement under one rulebook. */
public record SettlementRules(
        Rulebook rulebook,
        Remuneration remuneration,
        Compensation compensation,
        ClearingPrice clearingPrice,
        FunctionPenalty functionPenalty,
        Clawback clawback,
        NonRealisationPenalty nonRealisationPenalty,
        DueDates dueDates,
        Interest interest) {

    /** The rules with the default calendar. */
    public static SettlementRules of(Rulebook rulebook) {
        return of(Market.statutory(rulebook));
    }

    public static SettlementRules of(Market market) {
        Rulebook rulebook = market.rulebook();
        RulebookPart part = part(rulebook);
        return new SettlementRules(
                rulebook,
                new Remuneration(part),
                new Compensation(part),
                new ClearingPrice(part),
                new FunctionPenalty(market, part),
                new Clawback(part),
                new NonRealisationPenalty(part),
                new DueDates(part, MarketCalendar.of(market)),
                new Interest(part));
    }

    /** Where the rule or figure of this name stands in the text. */
    public String section(String name) {
        return part(rulebook).section(name);
    }

    /** § 44(3): whether the TSO may keep the remuneration back until the security is topped up. */
    public boolean mayWithhold() {
        return part(rulebook).figure("withholding").flag();
    }

    /** § 82(2): whether arrears are set off against premiums, and not only against the remuneration. */
    public boolean setsOffAgainstPremiums() {
        return part(rulebook).figure("set-off-against-premiums").flag();
    }

    private static RulebookPart part(Rulebook rulebook) {
        return rulebook.part("settlement");
    }
}
