package stromvkg.platform.portal.block;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import stromvkg.platform.portal.visit.Formats;
import stromvkg.platform.portal.visit.JsonPaths;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Refusal;
import tools.jackson.databind.JsonNode;

/** One field of a {@link Form}: how it is shown, and how what was typed becomes JSON. */
final class Field {
    enum Kind implements Coded {
        TEXT,
        EMAIL,
        PASSWORD,
        TEXTAREA,
        LINES,
        NUMBER,
        DATE,
        MONTH,
        DATETIME_LOCAL,
        CHECKBOX,
        SELECT,
        CHOICES,
        FILE,
        GROUP
    }

    private static final Pattern GERMAN_MONTH = Pattern.compile("(\\d\\d?)[./](\\d{4})");

    final Kind kind;
    final String name;
    String label;
    boolean optional;
    String unit = "";
    Function<Visit, Map<String, String>> options = visit -> Map.of();

    @Nullable
    JsonNode initial;

    Field(Kind kind, String name) {
        this.kind = kind;
        this.name = name;
        label = name;
        optional = kind == Kind.CHECKBOX || kind == Kind.CHOICES || kind == Kind.GROUP;
    }

    /** Empty if nothing was typed; refused if it cannot be read. */
    Optional<JsonNode> read(List<String> typed, Formats formats) {
        String raw = typed.isEmpty() ? "" : typed.get(0);
        String text = kind == Kind.PASSWORD ? raw : raw.strip().replace("\r\n", "\n");
        if (kind == Kind.CHECKBOX || kind == Kind.CHOICES) {
            return Optional.of(JsonPaths.json(kind == Kind.CHECKBOX ? !typed.isEmpty() : typed));
        }
        if (text.isEmpty()) {
            return Optional.empty();
        }
        try {
            return Optional.of(JsonPaths.json(
                    switch (kind) {
                        case NUMBER -> number(text, formats);
                        case DATE -> LocalDate.parse(text).toString();
                        case MONTH ->
                            YearMonth.parse(GERMAN_MONTH
                                            .matcher(text)
                                            .replaceFirst(month -> month.group(2)
                                                    + (month.group(1).length() == 1 ? "-0" : "-")
                                                    + month.group(1)))
                                    .toString();
                        case DATETIME_LOCAL ->
                            DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
                                    LocalDateTime.parse(text).atZone(MarketTime.ZONE));
                        case LINES ->
                            text.lines()
                                    .map(String::strip)
                                    .filter(line -> !line.isEmpty())
                                    .toList();
                        default -> text;
                    }));
        } catch (DateTimeParseException e) {
            throw Refusal.invalid(Finding.of(kind == Kind.MONTH ? "no-month" : "no-date", "This is not a date.")
                    .at(name));
        }
    }

    /** The value as the field shows it. */
    List<String> write(JsonNode value, Formats formats) {
        if (JsonPaths.isAbsent(value)) {
            return List.of();
        }
        return switch (kind) {
            case CHECKBOX -> value.asBoolean() ? List.of("true") : List.of();
            case CHOICES -> value.valueStream().map(JsonNode::asString).toList();
            case LINES -> List.of(value.valueStream().map(JsonNode::asString).collect(Collectors.joining("\n")));
            case NUMBER -> List.of(formats.typed(value.asDecimal()));
            case DATETIME_LOCAL ->
                List.of(OffsetDateTime.parse(value.asString())
                        .atZoneSameInstant(MarketTime.ZONE)
                        .toLocalDateTime()
                        .truncatedTo(ChronoUnit.MINUTES)
                        .toString());
            default -> List.of(value.asString());
        };
    }

    private Object number(String text, Formats formats) {
        BigDecimal number = formats.parseNumber(text)
                .orElseThrow(() -> Refusal.invalid(
                        Finding.of("no-number", "This is not a number.").at(name)));
        return number.scale() <= 0 ? number.toBigIntegerExact() : number;
    }
}
