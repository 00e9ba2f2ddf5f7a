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
import stromvkg.formats.series.SeriesOptions.Side;
import stromvkg.formats.table.Table;
import stromvkg.formats.text.BadValue;
import stromvkg.rules.common.Span;

/** Reads every column of a table that has the unit of a price. */
final class TariffTables {
    private final SeriesOptions options;
    private final Notes notes;
    private final Map<String, Values> byName = new LinkedHashMap<>();
    private final List<String> withoutUnit = new ArrayList<>();
    private final List<Span> spans = new ArrayList<>();

    private long reserved;

    private TariffTables(SeriesOptions options, Notes notes) {
        this.options = options;
        this.notes = notes;
    }

    static SeriesFile read(List<Table> sheets, SeriesOptions options, Notes notes) {
        return new TariffTables(options, notes).read(sheets);
    }

    private SeriesFile read(List<Table> sheets) {
        for (Layout layout : Layout.withTimes(sheets, notes)) {
            notes.format(
                    (layout.isSmard() ? "SMARD (" : "table (") + layout.table().format() + ")");
            List<Heading> columns = withUnits(layout);
            TimeAxis axis = new TimeAxis(layout, layout.rows(), options, Side.START, notes);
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
                    byName.computeIfAbsent(name, ignored -> new Values()).putAll(values.series());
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
        List<Heading> usable = chosen.stream()
                .filter(column -> column.unit() != null && column.unit().isPrice())
                .toList();
        if (usable.isEmpty()) {
            Optional<Unit> unit = layout.commonUnit()
                    .filter(Unit::isPrice)
                    .or(() -> Optional.ofNullable(options.unit()).filter(Unit::isPrice));
            usable = chosen.stream()
                    .filter(column -> column.unit() == null && column.foreignUnit() == null)
                    .flatMap(column -> unit.map(column::withUnit).stream())
                    .toList();
            if (usable.isEmpty()) {
                Heading first = chosen.get(0);
                throw layout.noUnit(
                        first, first.unit() != null ? first.unit() : first.foreignUnit(), "[EUR/MWh] or [ct/kWh]");
            }
            notes.assume("Values are in " + unit.orElseThrow() + ", as "
                    + (layout.commonUnit().equals(unit) ? "the file says outside their header." : "the option says."));
        }
        if (options.unit() != null && usable.stream().anyMatch(column -> column.unit() != options.unit())) {
            notes.unitOverruled();
        }
        Set<Integer> used = usable.stream().map(Heading::column).collect(Collectors.toSet());
        for (Heading column : layout.values()) {
            if (!chosen.contains(column)) {
                notes.skip(column.label(), "not chosen");
            } else if (!used.contains(column.column())) {
                notes.skip(column.label(), "no unit of a price");
                withoutUnit.add(column.name());
            }
        }
        return usable;
    }
}
