package stromvkg.platform.portal.block;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.json.Json;
import stromvkg.platform.portal.visit.Formats;
import stromvkg.platform.portal.visit.Html;
import stromvkg.platform.portal.visit.JsonPaths;
import stromvkg.platform.portal.visit.Visit;
import tools.jackson.databind.JsonNode;

/** A chart of rows, with the same values as a table for those who cannot see it. */
public final class Chart implements Block {
    /** What the script draws. A band shades the rows whose value is 1. */
    record Plot(String kind, String label, List<@Nullable BigDecimal> values) {}

    /** A straight line: level, or upright on a chart with widths. */
    record Mark(String label, BigDecimal value, boolean upright) {}

    record Drawing(
            String locale,
            String unit,
            List<String> labels,
            @Nullable List<BigDecimal> widths,
            String widthUnit,
            List<Plot> plots,
            List<Mark> marks) {}

    /** For the template. */
    public record View(String title, String drawing, Html table) {}

    private record Source(String kind, String key, Function<JsonNode, @Nullable BigDecimal> value) {}

    private final String key;
    private final List<JsonNode> rows = new ArrayList<>();
    private final String labelField;
    private final String unit;
    private final Table table;
    private final List<Source> sources = new ArrayList<>();
    private final List<Mark> marks = new ArrayList<>();
    private @Nullable String widthField;
    private String widthUnit = "";

    private Chart(String key, Iterable<?> rows, String labelField, String unit) {
        rows.forEach(row -> this.rows.add(JsonPaths.json(row)));
        this.key = key;
        this.labelField = labelField;
        this.unit = unit;
        table = Table.of(this.rows).date(labelField);
    }

    /** The label field names each row along the axis: a time, or any text. */
    public static Chart of(String key, Iterable<?> rows, String labelField, String unit) {
        return new Chart(key, rows, labelField, unit);
    }

    public Chart line(String field) {
        return plot("line", field);
    }

    /** A line that holds each value until the next, as a price does. */
    public Chart steps(String field) {
        return plot("steps", field);
    }

    public Chart bars(String field) {
        return plot("bars", field);
    }

    /** Shades the rows that meet the condition. */
    public Chart highlight(String label, Predicate<JsonNode> condition) {
        sources.add(new Source("band", label, row -> condition.test(row) ? BigDecimal.ONE : null));
        table.computed(label, row -> condition.test(row) ? "✓" : null);
        return this;
    }

    /** A level line, such as a price cap. */
    public Chart level(String label, BigDecimal value) {
        marks.add(new Mark(label, value, false));
        return this;
    }

    /** Makes it a merit order: each row is as wide as this field, and the axis adds them up. */
    public Chart widths(String field, String fieldUnit) {
        widthField = field;
        widthUnit = fieldUnit;
        table.number(field, fieldUnit);
        return this;
    }

    /** An upright line in a merit order, such as the volume. */
    public Chart limit(String label, BigDecimal value) {
        marks.add(new Mark(label, value, true));
        return this;
    }

    @Override
    public Html render(Visit visit) {
        if (rows.isEmpty()) {
            return Note.text("chart.empty").render(visit);
        }
        String width = widthField;
        Formats formats = visit.formats();
        Drawing drawing = new Drawing(
                visit.language().locale().toLanguageTag(),
                formats.unit(unit),
                rows.stream()
                        .map(row -> formats.time(JsonPaths.at(row, labelField).asString("")))
                        .toList(),
                width == null
                        ? null
                        : rows.stream()
                                .map(row -> JsonPaths.at(row, width).asDecimal())
                                .toList(),
                formats.unit(widthUnit),
                sources.stream()
                        .map(source -> new Plot(
                                source.kind(),
                                visit.text(source.key()),
                                rows.stream().map(source.value()).toList()))
                        .toList(),
                marks.stream()
                        .map(mark -> new Mark(
                                visit.text(mark.label()) + ": "
                                        + formats.quantity(mark.value(), mark.upright() ? widthUnit : unit),
                                mark.value(),
                                mark.upright()))
                        .toList());
        Block marked = Block.all(
                drawing.marks().stream().map(mark -> Note.plain(mark.label())).toList());
        return visit.render(
                "block/chart",
                new View(
                        visit.text(key),
                        Json.write(drawing),
                        Block.all(marked, table).render(visit)));
    }

    private Chart plot(String kind, String field) {
        sources.add(new Source(
                kind,
                field,
                row -> JsonPaths.isAbsent(JsonPaths.at(row, field))
                        ? null
                        : JsonPaths.at(row, field).asDecimal()));
        table.number(field, unit);
        return this;
    }
}
