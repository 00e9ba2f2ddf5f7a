package stromvkg.rules.availability;

import java.util.List;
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
        int starts = Math.max(1, span.size() - TestWindow.quarterHours(rulebook, group) + 1);
        List<Obligation.Member> members = group.members();
        return span.start()
                .plus(
                        members.size() == 1
                                ? ofPlant(span, starts, rulebook, members.get(0), data)
                                : ofPool(span, starts, rulebook, members, data));
    }

    /** Reads each window from its end. A value that is no better than the best so far rules out all windows around it. */
    private static int ofPlant(Span span, int starts, Rulebook rulebook, Obligation.Member member, GroupData data) {
        int length = TestWindow.quarterHours(rulebook, member.plant());
        Series meter = data.of(member.plant().id()).meter();
        Baseline baseline = data.baseline(member.plant());
        long factor = Series.toBillionths(member.factor());
        int best = 0;
        long most = -1;
        int start = 0;
        while (start < starts) {
            long least = Long.MAX_VALUE;
            int offset = start + length;
            while (offset > start && least > most) {
                least = Math.min(
                        least, reduced(power(meter, baseline, span.start().index() + --offset), factor));
            }
            if (least > most) {
                best = start;
                most = least;
            }
            start = offset + 1;
        }
        return best;
    }

    private static int ofPool(
            Span span, int starts, Rulebook rulebook, List<Obligation.Member> members, GroupData data) {
        long[] proved = new long[starts];
        for (Obligation.Member member : members) {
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
                proved[start] += reduced(powers[start], factor);
            }
        }
        int best = 0;
        for (int start = 1; start < proved.length; start++) {
            if (proved[start] > proved[best]) {
                best = start;
            }
        }
        return best;
    }

    /** Billionths times billionths, in two parts so that neither overflows. */
    private static long reduced(long power, long factor) {
        return power / BILLION * factor + power % BILLION * factor / BILLION;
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
