package stromvkg.launcher.play;

import java.util.List;
import stromvkg.formats.cases.MarketCase;
import stromvkg.launcher.settle.CaseYear;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.market.Market;

/** A capacity-market case as the steps of all services. */
public final class MarketScript implements Script {
    private final MarketCase market;
    private final List<Steps> services;

    public MarketScript(MarketCase market) {
        this(market, market.market().firstDeliveryYear());
    }

    /** Goes through every delivery year up to the last, whose result it reports. */
    public MarketScript(MarketCase market, DeliveryYear last) {
        this.market = market;
        List<CaseYear> years = PlayedYears.of(market, last);
        services = List.of(
                new PrequalificationSteps(),
                new AuctionSteps(),
                new SecuritiesSteps(),
                new TermSteps(years),
                new ReliefSteps(years),
                new AvailabilitySteps(years),
                new SettlementSteps(last),
                new ReadingsSteps());
    }

    @Override
    public Market market() {
        return market.market();
    }

    @Override
    public void plan(Agenda agenda) {
        services.forEach(steps -> steps.plan(market, agenda));
    }

    @Override
    public Outcome report(Stage stage) {
        Outcome outcome = new Outcome();
        services.forEach(steps -> steps.report(market, stage, outcome));
        return outcome;
    }
}
