package stromvkg.rules.market;

import java.time.LocalDate;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.rulebook.Rulebook;
import stromvkg.rules.rulebook.RulebookPart;

/** A market runs under one rulebook for life. Every date that the law ties to 2031 follows its first delivery year. */
public record Market(Rulebook rulebook, DeliveryYear firstDeliveryYear) {
    /** The market as the text has it. */
    public static Market statutory(Rulebook rulebook) {
        return new Market(rulebook, new DeliveryYear(statutoryYear(rulebook)));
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
