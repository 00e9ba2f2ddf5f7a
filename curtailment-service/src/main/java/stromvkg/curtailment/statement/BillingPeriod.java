package stromvkg.curtailment.statement;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stromvkg.curtailment.Api;
import stromvkg.curtailment.unit.ReliefUnit;
import stromvkg.formats.document.German;
import stromvkg.rules.curtailment.YearParameters;

/** A month, or without one a calendar year. */
record BillingPeriod(int year, @Nullable YearMonth month) {
    static BillingPeriod parse(String text) {
        if (!text.matches("\\d{4}(-(0[1-9]|1[0-2]))?")) {
            throw Api.invalid("period", "Expected is a month such as 2027-03, or a year such as 2027.");
        }
        return new BillingPeriod(
                Api.year(Integer.parseInt(text.substring(0, 4))), text.contains("-") ? YearMonth.parse(text) : null);
    }

    LocalDate firstDay() {
        return (month == null ? YearParameters.monthsOf(year).get(0) : month).atDay(1);
    }

    LocalDate lastDay() {
        return (month == null ? YearMonth.of(year, Month.DECEMBER) : month).atEndOfMonth();
    }

    boolean concerns(ReliefUnit unit) {
        return (month == null ? YearParameters.monthsOf(year) : List.of(month))
                .stream().anyMatch(unit::takesPartIn);
    }

    String german() {
        return month == null ? "das Jahr " + year : German.month(month);
    }

    @Override
    public String toString() {
        return month == null ? String.valueOf(year) : month.toString();
    }
}
