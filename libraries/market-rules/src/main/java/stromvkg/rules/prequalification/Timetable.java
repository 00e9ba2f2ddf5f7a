package stromvkg.rules.prequalification;

import java.time.LocalDate;
import java.time.MonthDay;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.calendar.MarketCalendar;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Finding;
import stromvkg.rules.market.Market;
import stromvkg.rules.rulebook.Figure;
import stromvkg.rules.rulebook.RulebookPart;

/** §§ 26(2), 31(1), 32(1) and 33: when an application can be made, cured and decided. */
public final class Timetable {
    /** The days on which applications for a round can be made, and the day by which they are decided. */
    public record Window(
            LocalDate bidDate, LocalDate opensOn, LocalDate closesOn, LocalDate decisionBy, boolean provisionalOnly) {}

    /** § 28(3): how far the TSO is bound to take a change into account. */
    public enum Regard implements Coded {
        MUST,
        SHOULD,
        MAY
    }

    private enum Strategy implements Coded {
        MONTHS_BEFORE_BID_DATE,
        DAYS_OF_THE_YEAR
    }

    private final Market market;
    private final RulebookPart book;

    public Timetable(Market market) {
        this.market = market;
        this.book = market.part(Checklist.PART);
    }

    /** § 6(1): the bid dates of the capacity rounds, unless the regulator sets others. */
    public List<LocalDate> statutoryBidDates() {
        return market.part("auction").figure("capacity-bid-dates").list().stream()
                .map(date -> market.shifted(date.date()))
                .toList();
    }

    public Window window(LocalDate bidDate) {
        MarketCalendar calendar = MarketCalendar.of(market);
        Figure opens = book.figure("window-opens");
        Figure closes = book.figure("window-closes");
        Figure decided = book.figure("decision-due");
        boolean provisionalOnly = bidDate.getYear()
                == market.shifted(book.figure("provisional-only-round").date()).getYear();
        return switch (book.figure("window-strategy").choice(Strategy.class)) {
            case MONTHS_BEFORE_BID_DATE -> {
                YearMonth month = YearMonth.from(bidDate);
                yield new Window(
                        bidDate,
                        month.minusMonths(opens.integer()).atDay(1),
                        calendar.lastDayToAct(
                                month.minusMonths(closes.integer()).atDay(1)),
                        month.minusMonths(decided.integer()).atEndOfMonth(),
                        provisionalOnly);
            }
            case DAYS_OF_THE_YEAR -> {
                int year =
                        bidDate.getYear() - (dayIn(bidDate.getYear(), decided).isBefore(bidDate) ? 0 : 1);
                yield new Window(
                        bidDate,
                        dayIn(year, opens),
                        calendar.lastDayToAct(dayIn(year, closes)),
                        dayIn(year, decided),
                        provisionalOnly);
            }
        };
    }

    /** Why an application cannot be made today: for the round of a bid date or, without one, under § 33. */
    public List<Finding> obstacles(PrequalificationKind kind, @Nullable LocalDate bidDate, LocalDate today) {
        List<Finding> obstacles = new ArrayList<>();
        if (bidDate == null) {
            if (today.isBefore(anyTimeFrom())) {
                obstacles.add(finding(
                                "outside-window",
                                "Applications outside a round can be made from " + anyTimeFrom() + ".",
                                "any-time-from")
                        .at("bidDate"));
            }
            if (kind != PrequalificationKind.FULL) {
                obstacles.add(
                        finding("only-full", "Outside a round there is only full prequalification.", "any-time-from")
                                .at("kind"));
            }
            return obstacles;
        }
        Window window = window(bidDate);
        if (today.isBefore(window.opensOn()) || today.isAfter(window.closesOn())) {
            obstacles.add(finding(
                            "outside-window",
                            "Applications for the round of " + bidDate + " can be made from " + window.opensOn()
                                    + " to " + window.closesOn() + ".",
                            "window-opens")
                    .at("bidDate"));
        }
        if (window.provisionalOnly() && kind == PrequalificationKind.FULL) {
            obstacles.add(finding(
                            "only-provisional",
                            "For the round of " + bidDate + " every prequalification is provisional.",
                            "provisional-only-round")
                    .at("kind")
                    .withRemedy("Apply for a provisional one; it needs no evidence."));
        }
        return obstacles;
    }

    public LocalDate anyTimeFrom() {
        return market.shifted(book.figure("any-time-from").date());
    }

    /** §§ 32(1) and 33(2). Only outside a round does a cure period put off the decision. */
    public LocalDate decisionBy(@Nullable LocalDate bidDate, LocalDate appliedOn, long cureDays) {
        return bidDate != null
                ? window(bidDate).decisionBy()
                : appliedOn
                        .plusWeeks(book.figure("any-time-decision-period").integer())
                        .plusDays(cureDays);
    }

    /** § 28(3); empty once the bid date has passed. */
    public Optional<Regard> regardFor(@Nullable LocalDate bidDate, LocalDate changedOn) {
        if (bidDate == null || !changedOn.isAfter(window(bidDate).closesOn())) {
            return Optional.of(Regard.MUST);
        }
        if (!changedOn.isAfter(window(bidDate).decisionBy())) {
            return Optional.of(Regard.SHOULD);
        }
        return changedOn.isAfter(bidDate) ? Optional.empty() : Optional.of(Regard.MAY);
    }

    /** § 31(1): the defect of a cure period that is too short or too long. */
    public Optional<Finding> checkCurePeriod(LocalDate today, LocalDate until) {
        Figure weeks = book.figure("cure-period");
        LocalDate earliest = today.plusWeeks(weeks.row("shortest").integer());
        LocalDate latest = today.plusWeeks(weeks.row("longest").integer());
        return until.isBefore(earliest) || until.isAfter(latest)
                ? Optional.of(finding(
                                "wrong-cure-period",
                                "A cure period set today ends between " + earliest + " and " + latest + ".",
                                "cure-period")
                        .at("until"))
                : Optional.empty();
    }

    /** § 34(1): whether a prequalification holds beyond the round for which it was granted. */
    public boolean lasts(PrequalificationKind kind) {
        return kind == PrequalificationKind.FULL
                || book.figure("provisional-lasts").flag();
    }

    private Finding finding(String code, String message, String rule) {
        return Finding.of(code, message).under(book.section(rule));
    }

    private static LocalDate dayIn(int year, Figure day) {
        return MonthDay.parse(day.text()).atYear(year);
    }
}
