package stromvkg.formats.series;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.series.SeriesOptions.Side;
import stromvkg.formats.table.Table;
import stromvkg.formats.text.BadValue;
import stromvkg.formats.text.Faults;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;

/** Reads every column of a table that has a unit of the wanted kind: load profiles, SMARD's generation files, tariffs. */
final class ColumnTables {
    static final String POSITIVE_IS_FEED_IN =
            "Positive values are feed-in. If they are consumption, give the option --consumption-positive.";

    private final boolean metered;
    private final SeriesOptions options;
    private final Notes notes;
    private final Map<String, Values> byName = new LinkedHashMap<>();
    private final List<String> withoutUnit = new ArrayList<>();
    private final List<Span> spans = new ArrayList<>();

    private long reserved;

    private ColumnTables(boolean metered, SeriesOptions options, Notes notes) {
        this.metered = metered;
        this.options = options;
        this.notes = notes;
    }

    static SeriesFile power(List<Table> sheets, SeriesOptions options, Notes notes) {
        return new ColumnTables(true, options, notes).read(sheets);
    }

    static SeriesFile tariffs(List<Table> sheets, SeriesOptions options, Notes notes) {
        return new ColumnTables(false, options, notes).read(sheets);
    }

    private SeriesFile read(List<Table> sheets) {
        for (Layout layout : Layout.withTimes(sheets, notes)) {
            notes.format((layout.isSmard() ? "SMARD " : metered ? "load profile " : "table ") + "("
                    + layout.table().format() + ")");
            List<Heading> columns = withUnits(layout);
            TimeAxis axis = new TimeAxis(layout, layout.rows(), options, metered ? null : Side.START, notes);
            spans.add(axis.span());
            long known = columns.stream()
                    .filter(column -> byName.containsKey(column.name()))
                    .count();
            long needed = (byName.size() + columns.size() - known)
                    * Values.covering(spans.stream()).size();
            notes.reserve(needed - reserved);
            reserved = needed;
            Set<String> names = new HashSet<>();
            for (Heading column : columns) {
                Unit unit = Objects.requireNonNull(column.unit());
                String name = names.add(column.name()) ? column.name() : column.text();
                Values values = new Values();
                axis.read(column, span -> values, (value, span) -> unit.convert(value, span.size()));
                try {
                    byName.computeIfAbsent(name, ignored -> new Values())
                            .putAll(metered ? feedInPositive(column, values.series()) : values.series());
                } catch (IllegalArgumentException e) {
                    notes.faults.add(BadValue.finding(e, layout.place(column)));
                }
            }
        }
        notes.faults.refuseIfAny();
        List<Channel> channels = byName.entrySet().stream()
                .map(entry -> new Channel(entry.getKey(), entry.getValue().series()))
                .toList();
        if (channels.stream().allMatch(channel -> channel.series().isEmpty())) {
            throw ErrorReplies.noValues(notes.file());
        }
        channels.forEach(channel -> notes.read(channel.name(), channel.series(), Values.covering(spans.stream())));
        return new SeriesFile(channels, List.copyOf(withoutUnit), notes.report());
    }

    private List<Heading> withUnits(Layout layout) {
        if (layout.values().isEmpty()) {
            throw ErrorReplies.noValues(notes.file());
        }
        List<Heading> chosen = options.choose(layout.values(), Heading::text, notes);
        List<Heading> usable =
                chosen.stream().filter(column -> fits(column.unit())).toList();
        if (usable.isEmpty()) {
            Optional<Unit> unit = layout.commonUnit()
                    .filter(this::fits)
                    .or(() -> Optional.ofNullable(options.unit()).filter(this::fits));
            usable = chosen.stream()
                    .filter(column -> column.unit() == null && column.foreignUnit() == null)
                    .flatMap(column -> unit.map(column::withUnit).stream())
                    .toList();
            if (usable.isEmpty()) {
                throw noUnit(layout, chosen.get(0));
            }
            notes.assume("Values are in " + unit.orElseThrow() + ", as "
                    + (layout.commonUnit().equals(unit) ? "the file says outside their header." : "the option says."));
        }
        if (options.unit() != null && usable.stream().anyMatch(column -> column.unit() != options.unit())) {
            notes.warn(
                    "option-overruled", notes.file(), "The file names its unit, so the option unit is not used.", null);
        }
        Set<Integer> used = usable.stream().map(Heading::column).collect(Collectors.toSet());
        for (Heading column : layout.values()) {
            if (!chosen.contains(column)) {
                notes.skip(column.label(), "not chosen");
            } else if (!used.contains(column.column())) {
                notes.skip(column.label(), "no unit of " + (metered ? "active power or energy" : "a price"));
                withoutUnit.add(column.name());
            }
        }
        return usable;
    }

    private boolean fits(@Nullable Unit unit) {
        return unit != null && (metered ? unit.isMetered() : unit.isPrice());
    }

    private Refusal noUnit(Layout layout, Heading column) {
        String units = metered ? "[kW], [kWh], [MW] or [MWh]" : "[EUR/MWh] or [ct/kWh]";
        Object other = column.unit() != null ? column.unit() : column.foreignUnit();
        return other != null
                ? Faults.refusal(
                        "wrong-unit",
                        layout.place(column),
                        "The " + column.label() + " has the unit " + other + ".",
                        "Give values in " + units + ".")
                : Faults.refusal(
                        "no-unit",
                        layout.place(column),
                        "The " + column.label() + " names no unit.",
                        "Add " + units + " to its header, or give the option unit (--unit).");
    }

    private Series feedInPositive(Heading column, Series series) {
        Direction direction = Direction.namedBy(column.text());
        boolean hasNegative = series.span().stream()
                .map(QuarterHour::index)
                .map(series::billionths)
                .anyMatch(value -> value != Series.MISSING && value < 0);
        if (direction == Direction.CONSUMPTION && !hasNegative && !options.consumptionPositive()) {
            notes.warn(
                    "read-as-consumption",
                    notes.file(),
                    "The " + column.label() + " is consumption, as its header says, and so is read as negative.",
                    null);
        } else if (direction == Direction.FEED_IN) {
            return series;
        } else if (!options.consumptionPositive()) {
            notes.assume(POSITIVE_IS_FEED_IN);
            return series;
        }
        Series.Builder negated = Series.builder();
        series.forEach((quarterHour, value) -> negated.put(quarterHour, value.negate()));
        return negated.build();
    }
}
