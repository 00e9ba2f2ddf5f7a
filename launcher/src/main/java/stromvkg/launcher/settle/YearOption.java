package stromvkg.launcher.settle;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import stromvkg.formats.cases.MarketCase;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;

/** The delivery year of a case whose result is wanted. */
public final class YearOption {
    @Option(
            names = "--year",
            paramLabel = "YEAR",
            description = "The year in whose November the delivery year starts; the first by default.")
    private @Nullable Integer year;

    /** Refused if no bid's term includes it. */
    public DeliveryYear in(MarketCase market) {
        DeliveryYear first = market.market().firstDeliveryYear();
        int years = market.auctions().bids().stream()
                .mapToInt(bid -> bid.bid().termYears())
                .max()
                .orElse(1);
        if (year != null && (year < first.startYear() || year >= first.startYear() + years)) {
            throw Refusal.invalid(Finding.of(
                            "year-outside-term", "No bid's term includes a year that starts in " + year + ".")
                    .at("--year")
                    .withRemedy("Name one from " + first.startYear() + " to " + (first.startYear() + years - 1) + "."));
        }
        return year == null ? first : new DeliveryYear(year);
    }
}
