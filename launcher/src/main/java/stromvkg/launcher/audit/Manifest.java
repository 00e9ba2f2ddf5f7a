package stromvkg.launcher.audit;

import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import stromvkg.chassis.store.EventChain;
import stromvkg.rules.market.Market;

/**
 * {@code bundle.json}.
 *
 * @param release the one that wrote the bundle; 0.1.0 names neither itself nor its readings
 * @param readings those in force at the market's time; {@code case.yaml} has their history
 * @param chains the head of each service's hash chain, as the platform publishes it
 */
record Manifest(
        int format,
        @Nullable String release,
        Instant marketTime,
        @Nullable Map<String, String> readings,
        Map<String, EventChain.Head> chains) {
    static final String FILE = "bundle.json";
    static final int FORMAT = 1;

    /** The file with a year's result, in the form of {@code settle --json}. */
    static String resultFile(Market market, int year) {
        return year == market.firstDeliveryYear().startYear() ? "expected.json" : "expected-" + year + ".json";
    }
}
