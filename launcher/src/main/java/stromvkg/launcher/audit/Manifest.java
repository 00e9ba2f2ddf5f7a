package stromvkg.launcher.audit;

import java.time.Instant;
import java.util.Map;
import stromvkg.chassis.store.EventChain;
import stromvkg.rules.market.Market;

/**
 * {@code bundle.json}.
 *
 * @param chains the head of each service's hash chain, as the platform publishes it
 */
record Manifest(int format, Instant marketTime, Map<String, EventChain.Head> chains) {
    static final String FILE = "bundle.json";
    static final int FORMAT = 1;

    /** The file with a year's result, in the form of {@code settle --json}. */
    static String resultFile(Market market, int year) {
        return year == market.firstDeliveryYear().startYear() ? "expected.json" : "expected-" + year + ".json";
    }
}
