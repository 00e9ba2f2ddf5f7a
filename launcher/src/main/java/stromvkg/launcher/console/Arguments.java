package stromvkg.launcher.console;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;
import stromvkg.formats.series.Unit;
import stromvkg.formats.text.BadValue;
import stromvkg.formats.text.Codes;
import stromvkg.formats.text.DecimalMark;
import stromvkg.formats.text.DeliveryYears;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.Numbers;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.Technology;
import stromvkg.rules.rulebook.Rulebook;

/** Reads the arguments of all commands: numbers with a point or a comma, amounts, years and codes. */
public final class Arguments {
    private Arguments() {}

    public static void register(CommandLine line) {
        register(line, BigDecimal.class, Arguments::number);
        register(line, Money.class, text -> Numbers.money(number(text)));
        register(line, DeliveryYear.class, DeliveryYears::parse);
        register(line, Unit.class, Unit::parse);
        register(line, Technology.class, text -> Codes.parse(Technology.class, text));
        register(line, Rulebook.class, text -> Codes.parse(Rulebook.class, text));
    }

    private static <T> void register(CommandLine line, Class<T> type, Function<String, T> parser) {
        line.registerConverter(type, text -> {
            try {
                return parser.apply(text);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(
                        Faults.sentence(e) + (e instanceof BadValue bad ? " " + bad.remedy() : ""));
            }
        });
    }

    private static BigDecimal number(String text) {
        return Numbers.parse(text, held -> {
            if (held == DecimalMark.COMMA) {
                throw new BadValue(
                        "ambiguous-number",
                        Faults.quote(text) + " is ambiguous.",
                        "Write it with a decimal point and without thousands separators.");
            }
            return Optional.of(held);
        });
    }
}
