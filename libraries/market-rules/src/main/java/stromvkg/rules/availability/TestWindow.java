package stromvkg.rules.availability;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import stromvkg.rules.calendar.MarketCalendar;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.Technology;
import stromvkg.rules.rulebook.Rulebook;
import stromvkg.rules.rulebook.RulebookPart;

/** § 69: how long a function test lasts, where it may lie, and by when it is declared. */
public final class TestWindow {
    /** Which days count towards the deadline. */
    enum DayCount implements Coded {
        WORKING_DAYS,
        CALENDAR_DAYS
    }

    private TestWindow() {}

    /** § 69(2): the length of a plant's window. */
    public static int quarterHours(Rulebook rulebook, Plant plant) {
        Technology technology = plant.technology();
        if (technology.isEnergyLimited()) {
            return QuarterHour.PER_HOUR * Objects.requireNonNull(plant.maxHours());
        }
        String figure = technology.isWeatherDependent() ? "weather-dependent-window" : "window";
        return QuarterHour.PER_HOUR
                * rulebook.part("availability").figure(figure).integer();
    }

    /** The length of the longest window among the group's plants. */
    public static int quarterHours(Rulebook rulebook, BidGroup group) {
        return group.members().stream()
                .mapToInt(member -> quarterHours(rulebook, member.plant()))
                .max()
                .orElseThrow();
    }

    /** § 69(2): the time in which the windows for a year may lie. */
    public static Span allowed(Rulebook rulebook, DeliveryYear year) {
        int months = rulebook.part("availability").figure("window-reach").integer();
        return Span.ofDays(year.lastDay().minusMonths(months), year.lastDay());
    }

    /** The last day to declare under the default readings. */
    public static LocalDate lastDayToDeclare(Rulebook rulebook, DeliveryYear year) {
        return lastDayToDeclare(Market.statutory(rulebook), year);
    }

    /** § 69(1): the last day on which a window for the year can be declared. */
    public static LocalDate lastDayToDeclare(Market market, DeliveryYear year) {
        RulebookPart book = market.part("availability");
        MarketCalendar calendar = MarketCalendar.of(market);
        int days = book.figure("declaration-period").integer();
        return book.figure("declaration-days").choice(DayCount.class) == DayCount.WORKING_DAYS
                ? calendar.lastDayToAct(year.lastDay(), days)
                : calendar.lastDayToAct(year.lastDay().plusDays(days));
    }

    /** Why the group's windows cannot start here. */
    public static List<Finding> defects(Rulebook rulebook, DeliveryYear year, BidGroup group, QuarterHour start) {
        Span allowed = allowed(rulebook, year);
        Span window = Span.of(start, quarterHours(rulebook, group));
        if (allowed.intersection(window).equals(window)) {
            return List.of();
        }
        return List.of(Finding.of(
                        "window-out-of-reach",
                        "The function test of bid " + group.bids().get(0).bid() + " from " + start.local() + " to "
                                + window.end().local() + " does not lie between "
                                + allowed.start().local() + " and "
                                + allowed.end().local() + ".")
                .under(rulebook.part("availability").section("window-reach"))
                .withRemedy("Name a start at which the whole window fits."));
    }
}
