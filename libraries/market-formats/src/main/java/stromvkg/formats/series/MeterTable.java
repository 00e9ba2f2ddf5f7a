package stromvkg.formats.series;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import stromvkg.formats.series.Evidence.Claim;
import stromvkg.formats.series.RowGroups.Group;
import stromvkg.formats.series.SeriesOptions.Side;
import stromvkg.formats.series.TimeAxis.Slot;
import stromvkg.formats.table.Notation;
import stromvkg.formats.table.Row;
import stromvkg.formats.text.Faults;
import stromvkg.rules.common.Series;

/** Reads one table of meter data into tracks of MW, feed-in positive. */
final class MeterTable {
    /** Power and energy that are rounded to whole kW and kWh differ by up to this much. */
    private static final long ROUNDING_BILLIONTHS = 2_500_000;

    private final Layout layout;
    private final SeriesOptions options;
    private final Notes notes;
    private final Columns columns;
    private final Notation notation;
    private final Evidence common;
    private final Tracks found;
    private final boolean oneGroup;

    MeterTable(Layout layout, SeriesOptions options, Notes notes) {
        this.layout = layout;
        this.options = options;
        this.notes = notes;
        this.columns = new Columns(layout, notes);
        this.notation = layout.notation(options);
        this.common = columns.remarks().evidence().orElse(layout.elsewhere());
        List<Row> rows = Totals.withoutDays(
                layout.rows(), layout.times(), columns.values().get(0).column(), notation, notes);
        List<Group> groups = RowGroups.of(layout, rows, columns, notes);
        this.oneGroup = groups.size() == 1;
        this.found = new Tracks(layout, columns, groups, common, options, notes);
    }

    List<String> withoutUnit() {
        return found.withoutUnit();
    }

    List<Track> read() {
        List<Track> tracks = found.settled();
        Signs signs = new Signs(layout, tracks, common, options, notes);
        IdentityHashMap<Group, List<Track>> byGroup = new IdentityHashMap<>();
        Map<List<String>, List<Group>> bySubject = new LinkedHashMap<>();
        for (Track track : tracks) {
            if (!byGroup.containsKey(track.group)) {
                bySubject
                        .computeIfAbsent(track.subjects, ignored -> new ArrayList<>())
                        .add(track.group);
            }
            byGroup.computeIfAbsent(track.group, ignored -> new ArrayList<>()).add(track);
        }
        for (List<Group> groups : bySubject.values()) {
            // Where a row has either direction, only the rows of both show the times' step and the clocks' change.
            List<Row> together = groups.size() == 1
                    ? groups.get(0).rows()
                    : groups.stream()
                            .flatMap(group -> group.rows().stream())
                            .sorted(Comparator.comparing(Row::line))
                            .toList();
            List<Track> all = groups.stream()
                    .flatMap(group -> byGroup.getOrDefault(group, List.of()).stream())
                    .toList();
            if (groups.size() == 1
                    || (all.stream()
                                            .map(this::minutes)
                                            .map(claim -> claim.map(Claim::value))
                                            .distinct()
                                            .count()
                                    == 1
                            && !RowGroups.overlap(layout, together))) {
                read(together, all, groups.size() > 1);
            } else {
                groups.forEach(group -> read(group.rows(), byGroup.getOrDefault(group, List.of()), false));
            }
        }
        notation.assumptions().forEach(notes::assume);
        notes.faults.refuseIfAny();
        tracks.forEach(this::refuseRunningTotal);
        List<Track> distinct = withoutDoubles(tracks);
        (distinct.size() == tracks.size() ? signs : new Signs(layout, distinct, common, options, notes)).apply();
        return distinct;
    }

    private void read(List<Row> rows, List<Track> tracks, boolean shared) {
        boolean registers = tracks.stream().allMatch(track -> track.measure == Measure.REGISTER);
        List<Heading> values =
                tracks.stream().map(track -> track.heading).distinct().toList();
        TimeAxis axis = new TimeAxis(
                layout,
                rows,
                options,
                registers ? Side.END : null,
                new TimeAxis.Metered(values, minutes(tracks.get(0))),
                notes);
        for (Track track : tracks) {
            List<Slot> slots = shared ? of(track, axis.slots()) : axis.slots();
            TrackReader reader = new TrackReader(track, layout, notation, columns, notes);
            reader.read(axis, slots);
            reader.checkTotals(
                    shared ? of(track, axis.totals()) : axis.totals(), slots, oneGroup ? layout.sums() : List.of());
        }
    }

    private Optional<Claim<Integer>> minutes(Track track) {
        return track.evidence.orElse(common).sole(Evidence.MINUTES, notes.file());
    }

    private static List<Slot> of(Track track, List<Slot> slots) {
        Set<Row> own = Collections.newSetFromMap(new IdentityHashMap<>());
        own.addAll(track.group.rows());
        return slots.stream().filter(slot -> own.contains(slot.row())).toList();
    }

    private void refuseRunningTotal(Track track) {
        boolean told = !track.evidence.with(common).about(Evidence.MEASURE).isEmpty();
        RunningTotals verdict =
                told || !track.unit.isEnergy() ? RunningTotals.UNLIKELY : RunningTotals.of(track.series);
        String message = "The values of the " + track.label()
                + " never fall, like a register's running total, which is no energy per period.";
        String remedy = "Add \"cumulative\" to its header if it is one, or else \"per interval\".";
        boolean suggestive = track.heading.name().matches("(?iu).*(gesamt|summe|total|reading|stand\\b|z(ä|ae)hler).*");
        if (verdict == RunningTotals.CERTAIN || (verdict == RunningTotals.POSSIBLE && suggestive)) {
            throw Faults.refusal("running-total", layout.place(track.heading), message, remedy);
        } else if (verdict == RunningTotals.POSSIBLE) {
            notes.warn("running-total", layout.place(track.heading), message, remedy);
        }
    }

    /** Many exports give each value twice, as power and as energy. */
    private List<Track> withoutDoubles(List<Track> tracks) {
        Map<String, Track> first = new LinkedHashMap<>();
        List<Track> kept = new ArrayList<>();
        for (Track track : tracks) {
            Track twin = first.putIfAbsent(track.owner() + track.direction + track.location, track);
            if (twin != null && twin.unit.isEnergy() != track.unit.isEnergy() && agree(twin.series, track.series)) {
                notes.skip(track.label(), "the same values in another unit");
            } else {
                kept.add(track);
            }
        }
        return kept;
    }

    private static boolean agree(Series one, Series other) {
        long largest = one.largestMagnitude();
        long tolerance = Math.max(Math.min(ROUNDING_BILLIONTHS, largest / 50), largest / 1000);
        return one.span().equals(other.span())
                && one.span().stream()
                        .allMatch(start -> one.has(start) == other.has(start)
                                && Math.abs(one.billionths(start.index()) - other.billionths(start.index()))
                                        <= tolerance);
    }
}
