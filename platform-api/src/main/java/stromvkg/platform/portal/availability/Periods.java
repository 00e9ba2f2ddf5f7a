package stromvkg.platform.portal.availability;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.visit.JsonPaths;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import tools.jackson.databind.node.ObjectNode;

/** The month or delivery year that a page is about. */
final class Periods {
    private static final int MOST_MONTHS = 12;

    private Periods() {}

    /** The year of the parameter {@code year}; without one the present year, or else the first. */
    static DeliveryYear chosenYear(Visit visit) {
        return visit.parameter("year")
                .filter(text -> text.matches("(19|20|21)\\d\\d"))
                .map(text -> new DeliveryYear(Integer.parseInt(text)))
                .orElseGet(() -> yearOf(visit, visit.today()));
    }

    static DeliveryYear yearOf(Visit visit, LocalDate day) {
        return Collections.max(
                List.of(DeliveryYear.containing(day), visit.market().firstDeliveryYear()));
    }

    /** A tab for each delivery year so far, if there are several. The page's <code>{}</code> takes the year. */
    static Block yearTabs(Visit visit, String page) {
        DeliveryYear present = yearOf(visit, visit.today());
        Link[] years = Stream.iterate(
                        visit.market().firstDeliveryYear(), year -> year.compareTo(present) <= 0, year -> year.plus(1))
                .map(year -> Link.named(year.toString(), page, year))
                .toArray(Link[]::new);
        return Link.tabs(years).when(years.length > 1);
    }

    /** Puts the list {@code months} in the place of a form's {@code firstMonth} and {@code lastMonth}. */
    static ObjectNode listMonths(ObjectNode body) {
        YearMonth first = YearMonth.parse(body.required("firstMonth").asString());
        YearMonth last = YearMonth.parse(body.path("lastMonth").asString(first.toString()));
        if (last.isBefore(first) || first.until(last, ChronoUnit.MONTHS) >= MOST_MONTHS) {
            throw Refusal.invalid(Finding.of("bad-month-range", "The last month lies in the year from the first on.")
                    .at("lastMonth"));
        }
        body.remove(List.of("firstMonth", "lastMonth"));
        return body.set(
                "months",
                JsonPaths.json(Stream.iterate(first, month -> !month.isAfter(last), month -> month.plusMonths(1))
                        .toList()));
    }
}
