package stromvkg.platform.portal.settlement;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.common.DeliveryYear;

/** The choice of a delivery year, by the parameter {@code year}. */
final class Years {

    private Years() {}

    /** The running year by default, or the first before the market has begun. */
    static String chosen(Visit visit) {
        return visit.parameter("year").orElseGet(() -> String.valueOf(running(visit)));
    }

    /** The running year's tab has no parameter, so that it is the marked one by default. */
    static Block tabs(Visit visit, String page) {
        int first = first(visit);
        int running = running(visit);
        return Link.tabs(IntStream.rangeClosed(first, running)
                        .mapToObj(year -> Link.named(
                                visit.formats().deliveryYear(year), year == running ? page : page + "?year=" + year))
                        .toArray(Link[]::new))
                .when(running > first);
    }

    /** The years that have begun, as choices with the fields {@code year} and {@code name}. */
    static List<Map<String, Object>> begun(Visit visit) {
        return IntStream.rangeClosed(first(visit), running(visit))
                .mapToObj(year -> Map.<String, Object>of(
                        "year", year, "name", visit.formats().deliveryYear(year)))
                .toList();
    }

    private static int running(Visit visit) {
        return Math.max(first(visit), DeliveryYear.containing(visit.today()).startYear());
    }

    private static int first(Visit visit) {
        return visit.get("/api/v1/public/market").get("firstDeliveryYear").asInt();
    }
}
