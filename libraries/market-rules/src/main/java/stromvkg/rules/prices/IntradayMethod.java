package stromvkg.rules.prices;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.rulebook.Figure;
import stromvkg.rules.rulebook.Rulebook;
import stromvkg.rules.rulebook.RulebookPart;

/**
 * § 66(3) and Anlage 6 Nr. 3.3: the method by which an intraday price index exempts quarter-hours.
 *
 * @param index the name of the price index
 * @param highPriceMargin €/MWh by which the index must fall short to cancel a high-price quarter-hour; absent if the
 *     method has no such rule
 * @param restMargin €/MWh by which the index must exceed the activation price to stop a quarter-hour counting as rest
 */
public record IntradayMethod(
        String index,
        @Nullable BigDecimal highPriceMargin,
        @Nullable BigDecimal restMargin) {

    /** The price that the index is held against to cancel a high-price quarter-hour. */
    enum Reference implements Coded {
        ACTIVATION_PRICE,
        DAY_AHEAD_PRICE
    }

    /** What the text does not allow in this method. */
    public List<Finding> defects(Rulebook rulebook) {
        RulebookPart book = rulebook.part("prices");
        List<Finding> defects = new ArrayList<>();
        if (index.isBlank()) {
            defects.add(Finding.of("missing-index", "The method names no price index.")
                    .at("index"));
        }
        if (highPriceMargin == null && restMargin == null) {
            defects.add(Finding.of("missing-margin", "The method sets neither of the two margins."));
        }
        checkMargin(highPriceMargin, book.figure("least-high-price-margin"), "highPriceMargin", defects);
        checkMargin(restMargin, book.figure("least-rest-margin"), "restMargin", defects);
        return defects;
    }

    /** The last day on which a method for the year can be put forward. */
    public static LocalDate lastDayToSubmit(Rulebook rulebook, DeliveryYear year) {
        return MarketTime.lastDayMonthsBefore(
                year.firstDay(),
                rulebook.part("prices").figure("intraday-method-notice").integer());
    }

    /** The day with the exemptions that the index values bring about. */
    public PriceDay applyTo(Rulebook rulebook, PriceDay day, Series indexValues) {
        Reference reference =
                rulebook.part("prices").figure("intraday-reference").choice(Reference.class);
        BigDecimal activation = day.base().activationPrice();
        List<QuarterHour> highPrice = new ArrayList<>(day.highPrice());
        List<QuarterHour> exempt = new ArrayList<>();
        List<QuarterHour> withoutRest = new ArrayList<>();
        indexValues.slice(Span.ofDay(day.day())).forEach((quarterHour, value) -> {
            if (highPrice.contains(quarterHour)) {
                BigDecimal heldAgainst = reference == Reference.ACTIVATION_PRICE
                        ? activation
                        : day.prices().at(quarterHour).orElseThrow();
                if (reaches(heldAgainst.subtract(value), highPriceMargin)) {
                    exempt.add(quarterHour);
                }
            } else if (reaches(value.subtract(activation), restMargin)) {
                withoutRest.add(quarterHour);
            }
        });
        highPrice.removeAll(exempt);
        return new PriceDay(
                day.base(), day.prices(), List.copyOf(highPrice), List.copyOf(exempt), List.copyOf(withoutRest));
    }

    private static boolean reaches(BigDecimal difference, @Nullable BigDecimal margin) {
        return margin != null && difference.compareTo(margin) >= 0;
    }

    private static void checkMargin(@Nullable BigDecimal margin, Figure least, String place, List<Finding> defects) {
        if (margin != null && margin.compareTo(least.decimal()) < 0) {
            defects.add(Finding.of("margin-too-small", "The margin must be at least " + least.text() + " €/MWh.")
                    .under(least.section())
                    .at(place));
        }
    }
}
