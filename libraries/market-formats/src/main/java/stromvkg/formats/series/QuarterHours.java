package stromvkg.formats.series;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.series.Channel.Status;
import stromvkg.formats.series.TimeAxis.Slot;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;

/**
 * Collects the values of periods, in the order of their starts, as MW by quarter-hour. Shorter periods make a quarter-hour
 * only if all of them are there. Of two values for one time the better status counts, and among equals they must agree.
 */
final class QuarterHours {
    private static final int QUARTER = QuarterHour.SECONDS;
    private static final List<Status> STATUSES = List.of(Status.values());

    private final Span span;
    private final Unit unit;
    private final long[] values;
    /** 0 for a true value, else the status's place among the statuses, from 1. */
    private final byte[] ranks;

    private final List<Span> incomplete = new ArrayList<>();
    private @Nullable Slot last;
    private BigDecimal lastValue = BigDecimal.ZERO;
    private BigDecimal megawattSeconds = BigDecimal.ZERO;
    private int covered;
    private int worst;

    QuarterHours(Span span, Unit unit) {
        this.span = span;
        this.unit = unit;
        this.values = new long[span.size()];
        this.ranks = new byte[span.size()];
        Arrays.fill(values, Series.MISSING);
    }

    void put(Slot slot, BigDecimal value, @Nullable Status status) {
        int rank = status == null ? 0 : STATUSES.indexOf(status) + 1;
        if (slot.seconds() >= QUARTER) {
            int count = slot.seconds() / QUARTER;
            long billionths = Series.toBillionths(unit.convert(value, count));
            for (int each = 0; each < count; each++) {
                put((int) Math.floorDiv(slot.start(), QUARTER) + each, billionths, rank);
            }
            return;
        }
        if (last != null && last.start() == slot.start()) {
            if (lastValue.compareTo(value) != 0) {
                throw Values.conflict(
                        slot.span().start().index(), Series.toBillionths(lastValue), Series.toBillionths(value));
            }
            return;
        }
        if (last != null && !last.span().equals(slot.span())) {
            close();
        }
        megawattSeconds = megawattSeconds.add(
                unit.convert(value, 1).multiply(BigDecimal.valueOf(unit.isEnergy() ? QUARTER : slot.seconds())));
        covered += slot.seconds();
        worst = Math.max(worst, rank);
        last = slot;
        lastValue = value;
    }

    /** Ends the quarter-hour that shorter periods have been filling. */
    void close() {
        Slot open = last;
        BigDecimal mean = megawattSeconds.divide(BigDecimal.valueOf(QUARTER), Series.PLACES, RoundingMode.HALF_UP);
        boolean whole = covered == QUARTER;
        int rank = worst;
        last = null;
        megawattSeconds = BigDecimal.ZERO;
        covered = 0;
        worst = 0;
        if (open != null && whole) {
            put(open.span().start().index(), Series.toBillionths(mean), rank);
        } else if (open != null) {
            incomplete.add(open.span());
        }
    }

    /** The quarter-hours that have only some of their shorter periods, and so no value. */
    List<Span> incomplete() {
        return incomplete;
    }

    Series series() {
        return Series.filled(span, into -> Arrays.setAll(into, i -> isUnusable(ranks[i]) ? Series.MISSING : values[i]));
    }

    Map<Status, List<Span>> statuses() {
        StatusRuns runs = new StatusRuns();
        for (int i = 0; i < ranks.length; i++) {
            if (ranks[i] > 0) {
                runs.add(STATUSES.get(ranks[i] - 1), Span.of(span.start().plus(i), 1));
            }
        }
        return runs.byStatus();
    }

    private void put(int index, long value, int rank) {
        int at = index - span.start().index();
        if (values[at] == Series.MISSING || rank < ranks[at]) {
            values[at] = value;
            ranks[at] = (byte) rank;
        } else if (rank == ranks[at] && values[at] != value && !isUnusable(rank)) {
            throw Values.conflict(index, values[at], value);
        }
    }

    private static boolean isUnusable(int rank) {
        return rank > 0 && STATUSES.get(rank - 1) == Status.UNUSABLE;
    }
}
