package stromvkg.launcher.play;

import java.util.List;
import stromvkg.formats.cases.MarketCase;
import stromvkg.rules.market.Market;

/** A capacity-market case as the steps of all services. */
public final class MarketScript implements Script {
    private final MarketCase market;
    private final List<Steps> services = List.of(
            new PrequalificationSteps(),
            new AuctionSteps(),
            new SecuritiesSteps(),
            new AvailabilitySteps(),
            new SettlementSteps());

    public MarketScript(MarketCase market) {
        this.market = market;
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
