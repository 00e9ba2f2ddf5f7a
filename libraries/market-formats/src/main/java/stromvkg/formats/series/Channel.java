package stromvkg.formats.series;

import java.util.List;
import java.util.Map;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;

/**
 * One series of a file: a column, or a location of an MSCONS message.
 *
 * @param name the header before its unit, or the location's number
 * @param series power in MW with feed-in positive, or a tariff in €/MWh
 * @param statuses the times whose values are not plain measurements
 */
public record Channel(String name, Series series, Map<Status, List<Span>> statuses) {

    /** What the sender says of a value that is not a true one. */
    public enum Status implements Coded {
        SUBSTITUTE,
        PROVISIONAL,
        PROPOSED,
        FORECAST,
        /** Such a quarter-hour has no value in the series. */
        UNUSABLE
    }

    public Channel(String name, Series series) {
        this(name, series, Map.of());
    }
}
