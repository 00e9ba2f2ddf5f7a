package stromvkg.rules.market;

import java.time.LocalDate;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.readings.ChosenReadings;
import stromvkg.rules.readings.ReadingsSource;
import stromvkg.rules.rulebook.Rulebook;
import stromvkg.rules.rulebook.RulebookPart;

/**
 * A market runs under one rulebook for life. Every date that the law ties to 2031 follows its first delivery year.
 *
 * <p>Its readings can change, and a service's market follows the platform's choice. So keep the market, and ask it for
 * the readings when they are needed.
 */
public record Market(Rulebook rulebook, DeliveryYear firstDeliveryYear, ReadingsSource readingsSource) {
    /** A market under the default readings. */
    public Market(Rulebook rulebook, DeliveryYear firstDeliveryYear) {
        this(rulebook, firstDeliveryYear, ChosenReadings.DEFAULTS);
    }

    /** The market as the text has it. */
    public static Market statutory(Rulebook rulebook) {
        return new Market(rulebook, new DeliveryYear(statutoryYear(rulebook)));
    }

    public Market under(ReadingsSource readings) {
        return new Market(rulebook, firstDeliveryYear, readings);
    }

    /** The readings in force now. A result takes those of its round or its year. */
    public ChosenReadings readings() {
        return readingsSource.current();
    }

    public ChosenReadings readingsOn(LocalDate day) {
        return readingsSource.on(day);
    }

    /** A round is cleared under the readings of its bid date. */
    public ChosenReadings readingsOf(Round round) {
        return readingsOn(round.bidDate());
    }

    /** A year's months and statements follow the readings of its first day. */
    public ChosenReadings readingsOf(DeliveryYear year) {
        return readingsOn(year.firstDay());
    }

    public RulebookPart part(String name) {
        return rulebook.part(name);
    }

    /** A date of the text, moved by as many years as this market's first delivery year is. */
    public LocalDate shifted(LocalDate statutoryDate) {
        return statutoryDate.plusYears((long) firstDeliveryYear.startYear() - statutoryYear(rulebook));
    }

    private static int statutoryYear(Rulebook rulebook) {
        return rulebook.part("market").figure("first-delivery-year").integer();
    }
}
