package stromvkg.rules.prices;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.stream.Stream;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.rulebook.Figure;
import stromvkg.rules.rulebook.Rulebook;
import stromvkg.rules.rulebook.RulebookPart;

/**
 * Anlage 7: the variable cost of an open-cycle gas turbine on a day, and the activation price above it, in €/MWh.
 *
 * @param eurPerMwh the strike price before any grid fee
 */
public record BasePrice(LocalDate day, BigDecimal eurPerMwh, BigDecimal activationPrice, Derivation derivation) {
    static final String UNIT = "EUR/MWh";

    /** The price of the day; refused if a quote is missing and no recent one can stand in. */
    public static BasePrice of(Rulebook rulebook, LocalDate day, Quotes quotes) {
        Refusal.ifAny(missingQuotes(rulebook, day, quotes));
        RulebookPart book = rulebook.part("prices");
        Quote gas = gas(book, day, quotes);
        Quote co2 = co2(book, day, quotes);
        Figure heatingValue = book.figure("heating-value-factor");
        Figure emissions = book.figure("emission-factor");
        Figure efficiency = book.figure("turbine-efficiency");
        Figure otherCosts = book.figure("other-costs");
        Figure margin = book.figure("activation-margin");

        BigDecimal fuel = Decimals.divide(gas.value(), heatingValue.decimal()).add(emissions.times(co2.value()));
        BigDecimal base =
                Decimals.round(Decimals.divide(fuel, efficiency.decimal()).add(otherCosts.decimal()), 2);
        Derivation derivation = Derivation.of("base-price", base, UNIT)
                .about(day)
                .under(book.section("base-price"))
                .by(
                        "(gas-quote / heating-value-factor + emission-factor × co2-quote) / turbine-efficiency + other-costs")
                .from(
                        gas.derivation(),
                        co2.derivation(),
                        heatingValue.derivation(),
                        emissions.derivation(),
                        efficiency.derivation(),
                        otherCosts.derivation());
        return new BasePrice(day, base, base.add(margin.decimal()), derivation);
    }

    /** What keeps the day's price from being computed. */
    public static List<Finding> missingQuotes(Rulebook rulebook, LocalDate day, Quotes quotes) {
        RulebookPart book = rulebook.part("prices");
        return Stream.of(gas(book, day, quotes), co2(book, day, quotes))
                .filter(Quote::isMissing)
                .map(quote -> Finding.of(
                                "missing-" + quote.name(),
                                "The base price of " + day + " needs the " + quote.label() + " quote of "
                                        + quote.due() + ", and there is none from " + quote.earliest()
                                        + " to that day.")
                        .under(book.section("base-price"))
                        .withRemedy("Add the quote."))
                .toList();
    }

    private static Quote gas(RulebookPart book, LocalDate day, Quotes quotes) {
        LocalDate due = day.minusDays(book.figure("gas-quote-lag").integer());
        return new Quote("gas-quote", "gas", UNIT, quotes.gas(), due, earliest(book, due), due);
    }

    private static Quote co2(RulebookPart book, LocalDate day, Quotes quotes) {
        LocalDate latest = day.minusDays(book.figure("co2-quote-lag").integer());
        LocalDate due = latest;
        while (due.getDayOfWeek() == DayOfWeek.SATURDAY || due.getDayOfWeek() == DayOfWeek.SUNDAY) {
            due = due.minusDays(1);
        }
        return new Quote("co2-quote", "CO2", "EUR/t", quotes.co2(), due, earliest(book, due), latest);
    }

    private static LocalDate earliest(RulebookPart book, LocalDate due) {
        return due.minusDays(book.figure("quote-stand-in").integer());
    }

    /** The quote of the day {@code due}, for which the last one from {@code earliest} to {@code latest} is taken. */
    private record Quote(
            String name,
            String label,
            String unit,
            NavigableMap<LocalDate, BigDecimal> quotes,
            LocalDate due,
            LocalDate earliest,
            LocalDate latest) {

        boolean isMissing() {
            return quotes.subMap(earliest, true, latest, true).isEmpty();
        }

        BigDecimal value() {
            return taken().getValue();
        }

        Derivation derivation() {
            Derivation quote = Derivation.of(name, value(), unit).about(taken().getKey());
            return taken().getKey().isBefore(due) ? quote.decidedBy(PricesReading.QUOTE_STAND_IN) : quote;
        }

        private Map.Entry<LocalDate, BigDecimal> taken() {
            return Objects.requireNonNull(quotes.floorEntry(latest));
        }
    }
}
