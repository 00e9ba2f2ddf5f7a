package stromvkg.rules.availability;

import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.Plant;
import stromvkg.rules.rulebook.Rulebook;

/** § 69(1): the start at which a group's plants together prove most; the earliest, where several do. */
final class BestWindow {
    private static final long BILLION = 1_000_000_000;

    private BestWindow() {}

    /** The power that counts in a function test, in billionths of a MW: without corrections, and at least 0. */
    static long power(Series meter, Baseline baseline, int index) {
        long metered = meter.billionths(index);
        return metered == Series.MISSING ? 0 : Math.max(0, metered - baseline.at(index));
    }

    /** The best start of windows that lie within the span. */
    static QuarterHour within(Span span, Rulebook rulebook, BidGroup group, GroupData data) {
        long[] proved = new long[Math.max(1, span.size() - TestWindow.quarterHours(rulebook, group) + 1)];
        for (Obligation.Member member : group.members()) {
            Plant plant = member.plant();
            int length = TestWindow.quarterHours(rulebook, plant);
            Series meter = data.of(plant.id()).meter();
            Baseline baseline = data.baseline(plant);
            long[] powers = new long[proved.length + length - 1];
            for (int offset = 0; offset < powers.length; offset++) {
                powers[offset] = power(meter, baseline, span.start().index() + offset);
            }
            keepSmallestAhead(powers, length);
            long factor = Series.toBillionths(member.factor());
            for (int start = 0; start < proved.length; start++) {
                // Billionths times billionths, in two parts so that neither overflows.
                proved[start] += powers[start] / BILLION * factor + powers[start] % BILLION * factor / BILLION;
            }
        }
        int best = 0;
        for (int start = 1; start < proved.length; start++) {
            if (proved[start] > proved[best]) {
                best = start;
            }
        }
        return span.start().plus(best);
    }

    /** Replaces each value by the smallest of the {@code length} values from it on, doubling the reach in each pass. */
    private static void keepSmallestAhead(long[] values, int length) {
        int reach = 1;
        while (reach < length) {
            int step = Math.min(reach, length - reach);
            for (int i = 0; i + step < values.length; i++) {
                values[i] = Math.min(values[i], values[i + step]);
            }
            reach += step;
        }
    }
}
