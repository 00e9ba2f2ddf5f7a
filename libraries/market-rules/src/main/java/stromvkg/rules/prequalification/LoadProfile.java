package stromvkg.rules.prequalification;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.Technology;

/** §§ 28(2) and 62(2): what the quarter-hourly values of a plant show. Feed-in is positive; a gap breaks a run. */
public record LoadProfile(Series mw) {
    /** The profile of a pool: the sum, wherever every member has a value. */
    public static LoadProfile sum(List<LoadProfile> members) {
        Series.Builder sum = Series.builder();
        for (QuarterHour at : members.get(0).mw.span()) {
            if (members.stream().allMatch(member -> member.mw.has(at))) {
                sum.putBillionths(
                        at.index(),
                        members.stream()
                                .mapToLong(member -> member.mw.billionths(at.index()))
                                .sum());
            }
        }
        return new LoadProfile(sum.build());
    }

    /** The last day that the profile reaches the end of. */
    public LocalDate lastFullDay() {
        return mw.span().end().day().minusDays(1);
    }

    /** The months that end with the last full day. */
    public Span lastMonths(int months) {
        return Span.ofDays(lastFullDay().plusDays(1).minusMonths(months), lastFullDay());
    }

    public BigDecimal highest() {
        return Series.fromBillionths(values().max().orElse(0));
    }

    public BigDecimal lowest() {
        return Series.fromBillionths(values().min().orElse(0));
    }

    /** The longest time, in hours, for which the power stayed at or above a level. */
    public BigDecimal longestRunHours(BigDecimal levelMw) {
        return runs(levelMw).stream()
                .map(Span::hours)
                .max(Comparator.naturalOrder())
                .orElse(BigDecimal.ZERO);
    }

    /** § 2 Nr. 18: the longest time for which a plant gave so much; a load gives it by drawing less than at its most. */
    public BigDecimal hoursDelivered(BigDecimal nominalMw, Technology technology) {
        return longestRunHours(technology.hasBaseline() ? lowest().add(nominalMw) : nominalMw);
    }

    /** Whether a run of so many hours was followed by another after a pause no longer than the one given. */
    public boolean repeatsRun(BigDecimal levelMw, int hours, int pauseHours) {
        int length = hours * QuarterHour.PER_HOUR;
        List<Span> longRuns =
                runs(levelMw).stream().filter(run -> run.size() >= length).toList();
        for (int i = 0; i < longRuns.size(); i++) {
            boolean followed = i + 1 < longRuns.size()
                    && longRuns.get(i + 1).start().index()
                                    - longRuns.get(i).end().index()
                            <= pauseHours * QuarterHour.PER_HOUR;
            if (followed || longRuns.get(i).size() >= 2 * length) {
                return true;
            }
        }
        return false;
    }

    private List<Span> runs(BigDecimal levelMw) {
        long level = Series.toBillionths(levelMw);
        List<Span> runs = new ArrayList<>();
        int end = mw.span().end().index();
        for (int index = mw.span().start().index(); index < end; index++) {
            int from = index;
            while (index < end && mw.billionths(index) >= level) {
                index++;
            }
            if (index > from) {
                runs.add(Span.of(new QuarterHour(from), index - from));
            }
        }
        return runs;
    }

    private LongStream values() {
        return mw.span().stream().mapToLong(at -> mw.billionths(at.index())).filter(value -> value != Series.MISSING);
    }
}
