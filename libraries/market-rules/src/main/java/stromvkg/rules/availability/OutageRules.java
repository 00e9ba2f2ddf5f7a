package stromvkg.rules.availability;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import stromvkg.rules.calendar.MarketCalendar;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.market.Market;
import stromvkg.rules.rulebook.Figure;
import stromvkg.rules.rulebook.Rulebook;
import stromvkg.rules.rulebook.RulebookPart;

/** § 67: when a plant may be out of service without duties. */
public final class OutageRules {
    private OutageRules() {}

    /** Present under a text that has no outages. */
    public static Optional<Finding> notOffered(Rulebook rulebook) {
        return rulebook.part("availability").find("outage-length").isPresent()
                ? Optional.empty()
                : Optional.of(Finding.of("no-outages", "The rulebook " + rulebook.code() + " grants no outages.")
                        .withRemedy("Leave the outage months out."));
    }

    /** § 67(2): why these months cannot be one plant's outage in one year. No months have no defect. */
    public static List<Finding> defects(Rulebook rulebook, Collection<YearMonth> months) {
        if (months.isEmpty()) {
            return List.of();
        }
        Optional<Finding> notOffered = notOffered(rulebook);
        if (notOffered.isPresent()) {
            return List.of(notOffered.get());
        }
        RulebookPart book = rulebook.part("availability");
        TreeSet<YearMonth> sorted = new TreeSet<>(months);
        Figure length = book.figure("outage-length");
        Figure season = book.figure("outage-season");
        List<Integer> allowed = season.list().stream().map(Figure::integer).toList();
        List<Finding> defects = new ArrayList<>();
        if (sorted.size() > length.integer()) {
            defects.add(Finding.of("outage-too-long", "An outage lasts at most " + length.integer() + " months.")
                    .under(length.section()));
        }
        if (!sorted.first().plusMonths(sorted.size() - 1L).equals(sorted.last())) {
            defects.add(Finding.of("outage-interrupted", "An outage is one period, but " + sorted + " has a gap.")
                    .under(length.section()));
        }
        for (YearMonth month : sorted) {
            if (!allowed.contains(month.getMonthValue())) {
                defects.add(Finding.of(
                                "outage-out-of-season",
                                "An outage lies in the months " + allowed + " of the calendar; " + month + " does not.")
                        .under(season.section()));
            }
        }
        return defects;
    }

    /** § 67(3): the last day to apply for an outage that starts with this month. */
    public static LocalDate lastDayToApply(Rulebook rulebook, YearMonth first) {
        return MarketTime.lastDayMonthsBefore(
                first.atDay(1),
                rulebook.part("availability").figure("outage-notice").integer());
    }

    /** The same day, moved off a day off where the market reads deadlines so. */
    public static LocalDate lastDayToApply(Market market, YearMonth first) {
        return MarketCalendar.of(market).lastDayToAct(lastDayToApply(market.rulebook(), first));
    }

    /** § 67(3): the day after which an undecided application counts as granted. */
    public static LocalDate lastDayToDecide(Rulebook rulebook, LocalDate appliedOn) {
        return appliedOn.plusMonths(
                rulebook.part("availability").figure("outage-decision").integer());
    }
}
