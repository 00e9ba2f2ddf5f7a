package stromvkg.benchmarks;

/** A ratio that the product is held to. */
enum Target {
    SETTLE_TIME("settleTimeVsDuckdb", true, 1.0),
    SETTLE_GROWTH("settleTenfoldGrowth", true, 11),
    INGEST_TIME("ingestTimeVsCopy", true, 0.5),
    BID_RATE("bidRateVsBareInsert", false, 0.15),
    BID_RATE_OVER_HTTP("bidRateVsBareEndpoint", false, 0.25),
    CLEARING_GROWTH("clearingTenfoldGrowth", true, 13),
    INSTANCE_SHARE("smallestInstanceShare", false, 0.3);

    private final String key;
    private final boolean atMost;
    private final double limit;

    Target(String key, boolean atMost, double limit) {
        this.key = key;
        this.atMost = atMost;
        this.limit = limit;
    }

    String key() {
        return key;
    }

    boolean isMetBy(double ratio) {
        return atMost ? ratio <= limit : ratio >= limit;
    }

    String inWords() {
        return (atMost ? "at most " : "at least ") + limit;
    }
}
