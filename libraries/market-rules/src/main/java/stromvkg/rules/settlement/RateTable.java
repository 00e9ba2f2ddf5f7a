package stromvkg.rules.settlement;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;

/** Published interest rates in per cent a year, each for the period that starts on its day. */
public record RateTable(Kind kind, Map<LocalDate, BigDecimal> percentFrom) {
    /** The two series to which the law refers. */
    public enum Kind implements Coded {
        /** § 247 BGB, set each half-year. */
        BASE_RATE(6),
        /** § 55(2): the Bundesbank's monthly rate of new loans to non-financial corporations. */
        LENDING_RATE(1);

        private final int months;

        Kind(int months) {
            this.months = months;
        }

        /** The first day of the period that holds this day. */
        public LocalDate periodOf(LocalDate day) {
            return LocalDate.of(day.getYear(), (day.getMonthValue() - 1) / months * months + 1, 1);
        }

        LocalDate lastDayOfPeriod(LocalDate day) {
            return periodOf(day).plusMonths(months).minusDays(1);
        }
    }

    /** A period without an entry is refused: the rate of the one before says nothing about it. */
    BigDecimal percentOn(LocalDate day) {
        BigDecimal percent = percentFrom.get(kind.periodOf(day));
        if (percent == null) {
            throw Refusal.conflict(Finding.of(
                            "missing-rate",
                            "There is no " + kind.code() + " for the period from " + kind.periodOf(day) + ".")
                    .withRemedy("Enter the rate that the Bundesbank published."));
        }
        return percent;
    }
}
