package stromvkg.availability.series;

import java.util.List;
import stromvkg.events.EventType;

/** An upload, or a decision on it, has given one subject new versions of these months, in their order. */
@EventType("availability.series-recorded")
public record SeriesRecorded(SeriesKind kind, String subject, List<SeriesVersion> versions) {}
