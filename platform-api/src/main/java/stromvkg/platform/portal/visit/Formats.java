package stromvkg.platform.portal.visit;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.NumberFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Optional;
import stromvkg.formats.document.Citations;
import stromvkg.rules.common.MarketTime;

/** Numbers and times as a language writes them. Times are those of Germany in both. */
public record Formats(Language language) {
    private static final int MAX_PLACES = 6;
    private static final char NO_BREAK_SPACE = '\u00a0';

    /** With up to six places. */
    public String number(BigDecimal value) {
        return number(value, 0, MAX_PLACES);
    }

    public String number(BigDecimal value, int minPlaces, int maxPlaces) {
        NumberFormat format = NumberFormat.getNumberInstance(language.locale());
        format.setMinimumFractionDigits(minPlaces);
        format.setMaximumFractionDigits(maxPlaces);
        format.setRoundingMode(RoundingMode.HALF_UP);
        return format.format(value);
    }

    public String quantity(BigDecimal value, String unit) {
        return withUnit(number(value), unit);
    }

    public String money(BigDecimal euros) {
        return withUnit(number(euros, 2, 2), "EUR");
    }

    public String withUnit(String number, String unit) {
        return unit.isEmpty() ? number : number + NO_BREAK_SPACE + unit(unit);
    }

    public String unit(String unit) {
        return unit.replace("EUR", "€");
    }

    /** A number as a form shows it: exact, and without groups. */
    public String typed(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString().replace('.', decimalMark());
    }

    /**
     * A typed number. The other language's decimal mark is taken as one wherever it cannot be a group mark: in German
     * "12.5" and "0.850" are fractions, and "120.000" is a hundred and twenty thousand.
     */
    public Optional<BigDecimal> parseNumber(String typed) {
        String text = typed.replaceAll("[\\s\u00a0\u202f]", "").replace('−', '-');
        String group = decimalMark() == ',' ? "." : ",";
        if (text.matches("[+-]?[1-9]\\d{0,2}([" + group + "]\\d{3}){1,8}([" + decimalMark() + "]\\d*)?")) {
            text = text.replace(group, "");
        }
        text = text.replace(',', '.');
        return text.matches("[+-]?(\\d{1,30}(\\.\\d{0,40})?|\\.\\d{1,40})")
                ? Optional.of(new BigDecimal(text))
                : Optional.empty();
    }

    /** A month, a day or an instant, as the API writes it. Any other text is left as it is. */
    public String time(String iso) {
        try {
            return switch (iso.length()) {
                case 7 -> pattern("MMMM yyyy", "MMMM yyyy").format(YearMonth.parse(iso));
                case 10 -> day(LocalDate.parse(iso));
                default -> instant(OffsetDateTime.parse(iso).toInstant());
            };
        } catch (DateTimeParseException noTime) {
            return iso;
        }
    }

    public String day(LocalDate day) {
        return pattern("dd.MM.yyyy", "d\u00a0MMM\u00a0yyyy").format(day);
    }

    public String instant(Instant instant) {
        return pattern("dd.MM.yyyy, HH:mm", "d\u00a0MMM\u00a0yyyy, HH:mm").format(instant.atZone(MarketTime.ZONE));
    }

    /** A section of the law, as a rulebook cites it. */
    public String section(String section) {
        return language == Language.GERMAN ? Citations.inGerman(section) : section;
    }

    /** "2031/32" for the delivery year that starts in 2031. */
    public String deliveryYear(int startYear) {
        return String.format(Locale.ROOT, "%d/%02d", startYear, (startYear + 1) % 100);
    }

    private char decimalMark() {
        return language == Language.GERMAN ? ',' : '.';
    }

    private DateTimeFormatter pattern(String german, String english) {
        return DateTimeFormatter.ofPattern(language == Language.GERMAN ? german : english, language.locale());
    }
}
