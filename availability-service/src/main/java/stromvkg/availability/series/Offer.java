package stromvkg.availability.series;

import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import stromvkg.events.EventType;
import stromvkg.formats.series.Channel;
import stromvkg.formats.series.Direction;
import stromvkg.rules.common.Span;

/** What one upload says of one subject's month, whether or not it counts. */
record Offer(SeriesKind kind, String subject, YearMonth month, String upload, Instant at, List<Part> parts) {

    /** A reading, with the hash of its values in their place. */
    record Part(
            String location,
            Direction direction,
            @Nullable Instant sent,
            String hash,
            Map<Channel.Status, List<Span>> statuses) {}

    @EventType("availability.series-offered")
    record Made(List<Offer> offers) {}
}
