package stromvkg.launcher.play;

import java.util.List;
import java.util.stream.Stream;
import stromvkg.formats.cases.MarketCase;
import stromvkg.rules.market.Market;

/** A capacity-market case as the steps of all services. */
public final class MarketScript implements Script {
    private final MarketCase market;
    private final List<Steps> services = Stream.of(
                    "Prequalification", "Auction", "Securities", "Obligation", "Availability", "Settlement")
            .flatMap(MarketScript::named)
            .toList();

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

    private static Stream<Steps> named(String name) {
        try {
            return Stream.of(Class.forName("stromvkg.launcher.play." + name + "Steps")
                    .asSubclass(Steps.class)
                    .getDeclaredConstructor()
                    .newInstance());
        } catch (ReflectiveOperationException e) {
            return Stream.of();
        }
    }
}
