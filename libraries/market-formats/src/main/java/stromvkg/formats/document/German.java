package stromvkg.formats.document;

import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Message;
import stromvkg.rules.common.Money;

/** Numbers and dates as a German document spells them. */
public final class German {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("dd.MM.uuuu", Locale.GERMANY);
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMMM uuuu", Locale.GERMANY);
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("dd.MM.uuuu HH:mm:ss z", Locale.GERMANY);

    private German() {}

    public static String money(Money amount) {
        return number(amount.euros()) + "\u00a0€";
    }

    /** With all the places that the number has. */
    public static String number(BigDecimal number) {
        DecimalFormat format = new DecimalFormat("#,##0", DecimalFormatSymbols.getInstance(Locale.GERMANY));
        format.setMaximumFractionDigits(Math.max(0, number.scale()));
        format.setMinimumFractionDigits(Math.max(0, number.scale()));
        return format.format(number);
    }

    public static String date(LocalDate day) {
        return DATE.format(day);
    }

    public static String month(YearMonth month) {
        return MONTH.format(month);
    }

    public static String time(Instant instant) {
        return TIME.format(instant.atZone(MarketTime.ZONE));
    }

    public static Optional<String> sentence(Message message) {
        return message.in(Locale.GERMAN, German::of);
    }

    /** Any value of a {@link DataTable}; nothing is the empty text. */
    public static String of(@Nullable Object value) {
        if (value instanceof Money amount) {
            return money(amount);
        }
        if (value instanceof LocalDate day) {
            return date(day);
        }
        if (value instanceof YearMonth month) {
            return month(month);
        }
        if (value instanceof Instant instant) {
            return time(instant);
        }
        return Cells.number(value).map(German::number).orElseGet(() -> Cells.text(value));
    }
}
