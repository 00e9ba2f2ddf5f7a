package stromvkg.formats.series;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** § 2 Nr. 26: which of an exchange's futures on emission allowances gives a day's CO2 price. */
final class Contracts {
    private static final List<String> MONTHS = List.of(
            "jan", "feb", "mar|mär|mrz", "apr", "may|mai", "jun", "jul", "aug", "sep", "oct|okt", "nov", "dec|dez");
    private static final Pattern NAMED = Pattern.compile(
            "(?<!\\p{L})(" + String.join("|", MONTHS) + ")\\p{L}*[-./ ']{0,2}(?:20)?(\\d\\d)(?![\\d,])");
    private static final Pattern YEAR_FIRST = Pattern.compile("(?<!\\d)20(\\d\\d)[-./]?(0[1-9]|1[0-2])(?!\\d)");
    private static final Pattern MONTH_FIRST = Pattern.compile("(?<!\\d)(0?[1-9]|1[0-2])[-./]20(\\d\\d)(?!\\d)");
    private static final Pattern YEAR = Pattern.compile("(?:(?<!\\d)20|cal[- ]?)(\\d\\d)(?!\\d)");

    private Contracts() {}

    /** The year's contract is that of its December. */
    static YearMonth dueOn(LocalDate tradingDay) {
        return YearMonth.of(tradingDay.getYear() + (tradingDay.getMonth() == Month.DECEMBER ? 1 : 0), Month.DECEMBER);
    }

    /** The month of delivery that a text such as Dec-26, 2026-12 or 2026 names. */
    static Optional<YearMonth> namedBy(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        Matcher named = NAMED.matcher(lower);
        if (named.find()) {
            int month = IntStream.range(0, MONTHS.size())
                    .filter(index -> named.group(1).matches(MONTHS.get(index)))
                    .findFirst()
                    .orElseThrow();
            return of(named.group(2), month + 1);
        }
        Matcher yearFirst = YEAR_FIRST.matcher(lower);
        if (yearFirst.find()) {
            return of(yearFirst.group(1), Integer.parseInt(yearFirst.group(2)));
        }
        Matcher monthFirst = MONTH_FIRST.matcher(lower);
        if (monthFirst.find()) {
            return of(monthFirst.group(2), Integer.parseInt(monthFirst.group(1)));
        }
        Matcher year = YEAR.matcher(lower);
        return year.find() ? of(year.group(1), Month.DECEMBER.getValue()) : Optional.empty();
    }

    private static Optional<YearMonth> of(String yearOfCentury, int month) {
        return Optional.of(YearMonth.of(2000 + Integer.parseInt(yearOfCentury), month));
    }
}
