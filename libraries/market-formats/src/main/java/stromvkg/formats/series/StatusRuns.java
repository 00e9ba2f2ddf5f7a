package stromvkg.formats.series;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import stromvkg.formats.series.Channel.Status;
import stromvkg.rules.common.Span;

/** Collects the times of each status, and joins those that follow each other. */
final class StatusRuns {
    private final Map<Status, List<Span>> runs = new EnumMap<>(Status.class);

    void add(Status status, Span span) {
        List<Span> spans = runs.computeIfAbsent(status, ignored -> new ArrayList<>());
        boolean continues =
                !spans.isEmpty() && spans.get(spans.size() - 1).end().equals(span.start());
        spans.add(continues ? new Span(spans.remove(spans.size() - 1).start(), span.end()) : span);
    }

    Map<Status, List<Span>> byStatus() {
        return Collections.unmodifiableMap(runs);
    }
}
