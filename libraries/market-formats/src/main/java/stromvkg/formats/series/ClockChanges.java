package stromvkg.formats.series;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.text.BadValue;
import stromvkg.formats.text.Stamp;

/** Turns the stamps of rows in time order into instants, telling the two 02:00 of October apart by the rows' order. */
final class ClockChanges {
    private final List<Stamp> stamps;
    private final ZoneId zone;
    private final boolean atEnd;
    private final BiConsumer<Integer, BadValue> faults;

    /** {@code faults} is told the index of each stamp that has no instant. */
    ClockChanges(List<Stamp> stamps, ZoneId zone, boolean atEnd, BiConsumer<Integer, BadValue> faults) {
        this.stamps = stamps;
        this.zone = zone;
        this.atEnd = atEnd;
        this.faults = faults;
    }

    @Nullable
    Instant[] instants() {
        @Nullable Instant[] instants = new Instant[stamps.size()];
        int index = 0;
        while (index < instants.length) {
            List<ZoneOffset> offsets = offsets(index);
            if (offsets.size() == 2) {
                int end = index + 1;
                while (end < instants.length
                        && offsets(end).size() == 2
                        && stamps.get(end)
                                .local()
                                .toLocalDate()
                                .equals(stamps.get(index).local().toLocalDate())) {
                    end++;
                }
                resolve(index, end, offsets, instants);
                index = end;
                continue;
            }
            if (offsets.isEmpty()) {
                faults.accept(
                        index,
                        new BadValue(
                                "no-such-time",
                                stamps.get(index).local() + " does not exist in " + zone
                                        + " time: the clocks go forward.",
                                "If the file keeps winter time or UTC all year, put (UTC+1) or (UTC) in the time column's header, or give the option zone (--zone)."));
            } else {
                instants[index] = stamps.get(index).local().toInstant(offsets.get(0));
            }
            index++;
        }
        return instants;
    }

    /** The earlier instant's offset comes first. An end at the very change may be written in either time. */
    private List<ZoneOffset> offsets(int index) {
        Stamp stamp = stamps.get(index);
        if (stamp.offset() != null) {
            return List.of(stamp.offset());
        }
        LocalDateTime local = stamp.local();
        List<ZoneOffset> offsets = zone.getRules().getValidOffsets(local);
        if (!atEnd || offsets.size() == 2) {
            return offsets;
        }
        List<ZoneOffset> justBefore = zone.getRules().getValidOffsets(local.minusSeconds(1));
        return justBefore.size() > offsets.size() ? justBefore : offsets;
    }

    private void resolve(int from, int to, List<ZoneOffset> offsets, @Nullable Instant[] instants) {
        int[] turns = IntStream.range(from + 1, to)
                .filter(index ->
                        !stamps.get(index).local().isAfter(stamps.get(index - 1).local()))
                .toArray();
        boolean led = from > 0;
        boolean followed = to < stamps.size();
        if (turns.length == 0 && led == followed) {
            faults.accept(
                    from,
                    new BadValue(
                            "ambiguous-time",
                            stamps.get(from).local()
                                    + " is ambiguous: the clocks go back, and the file has this hour only once.",
                            "Add the missing hour, or +02:00 or +01:00 to these rows' times; if the file keeps winter time all year, put (UTC+1) in the time column's header."));
            return;
        }
        Set<LocalDateTime> seen = new HashSet<>();
        for (int index = from; index < to; index++) {
            LocalDateTime local = stamps.get(index).local();
            // Rows sorted by their clock time turn back more than once.
            boolean second = turns.length == 0 ? followed : turns.length == 1 ? index >= turns[0] : !seen.add(local);
            instants[index] = local.toInstant(offsets.get(second ? 1 : 0));
        }
    }

    /** Whether the clocks change within the hour after this instant, or did in the hour before. */
    static boolean isNear(Instant instant, ZoneId zone) {
        ZoneOffsetTransition next = zone.getRules().nextTransition(instant.minusSeconds(3601));
        return next != null && !next.getInstant().isAfter(instant.plusSeconds(3600));
    }
}
