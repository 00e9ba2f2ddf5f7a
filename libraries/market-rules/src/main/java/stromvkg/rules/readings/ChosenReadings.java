package stromvkg.rules.readings;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Coded;

/** A value for every switch. */
public record ChosenReadings(Map<ReadingSwitch, String> values) implements ReadingsSource {
    public static final ChosenReadings DEFAULTS = each(ReadingSwitch::defaultValue);

    /** What release 0.1.0 had built in, and what its data and bundles keep. */
    public static final ChosenReadings FIRST_RELEASE = each(ReadingSwitch::firstReleaseValue);

    public ChosenReadings {
        for (ReadingSwitch name : ReadingSwitch.values()) {
            if (!name.options().contains(values.getOrDefault(name, ""))) {
                throw new IllegalArgumentException(
                        "The reading " + name.code() + " is one of " + String.join(", ", name.options()) + ".");
            }
        }
        values = Collections.unmodifiableMap(new EnumMap<>(values));
    }

    /** The readings that a stored result names. One that names none was made by release 0.1.0. */
    public static ChosenReadings recorded(@Nullable Map<String, String> codes) {
        return codes == null ? FIRST_RELEASE : FIRST_RELEASE.with(codes);
    }

    /** Some switches as {@code name: value}, in the order of their names. */
    public static String inOneLine(Map<String, String> codes) {
        return new TreeMap<>(codes)
                .entrySet().stream()
                        .map(entry -> entry.getKey() + ": " + entry.getValue())
                        .collect(Collectors.joining(", "));
    }

    public String value(ReadingSwitch name) {
        return Objects.requireNonNull(values.get(name));
    }

    public ChosenReadings with(ReadingSwitch name, String value) {
        Map<ReadingSwitch, String> changed = new EnumMap<>(values);
        changed.put(name, value);
        return new ChosenReadings(changed);
    }

    /** These readings with some switches, named by their codes, set otherwise. */
    public ChosenReadings with(Map<String, String> codes) {
        Map<ReadingSwitch, String> changed = new EnumMap<>(values);
        codes.forEach((name, value) -> changed.put(Coded.parse(ReadingSwitch.class, name), value));
        return new ChosenReadings(changed);
    }

    /** The form in files, results and events: each switch's code with its value. */
    public Map<String, String> codes() {
        return codes(List.of(ReadingSwitch.Subject.values()));
    }

    /** The switches that decide this subject. */
    public Map<String, String> codes(ReadingSwitch.Subject subject) {
        return codes(List.of(subject));
    }

    /** The switches that do not have their default. */
    public Map<String, String> otherThanDefault() {
        Map<String, String> other = new LinkedHashMap<>(codes());
        other.entrySet().removeAll(DEFAULTS.codes().entrySet());
        return other;
    }

    /** Duties start on the day of a late completion, and not with the next month. */
    public boolean assessesCompletionMonth() {
        return value(ReadingSwitch.LATE_COMPLETION_MONTH).equals("assessed");
    }

    /** Every obligation with a day of rights in the year owes the function penalty, also one that has ended. */
    public boolean owesFunctionPenaltyOnEnding() {
        return value(ReadingSwitch.FUNCTION_PENALTY_ON_ENDING).equals("owed");
    }

    /** Sequences before an indicative bid's window count in neither target nor delivery. */
    public boolean ignoresEarlySequences() {
        return value(ReadingSwitch.INDICATIVE_EARLY_SEQUENCES).equals("ignored");
    }

    public boolean movesDeadlines() {
        return value(ReadingSwitch.DEADLINE_ON_DAY_OFF).equals("moves");
    }

    /** After a bid is passed over for overshooting, a later one that fits may win. */
    public boolean goesOnAfterOvershoot() {
        return value(ReadingSwitch.AFTER_OVERSHOOT).equals("go-on");
    }

    /** If the northern bids never exceed their room, the south bonus applies from the start. */
    public boolean givesBonusWithoutLimitBid() {
        return value(ReadingSwitch.BONUS_WITHOUT_LIMIT_BID).equals("all");
    }

    @Override
    public ChosenReadings on(LocalDate day) {
        return this;
    }

    @Override
    public ChosenReadings current() {
        return this;
    }

    private Map<String, String> codes(List<ReadingSwitch.Subject> subjects) {
        Map<String, String> codes = new LinkedHashMap<>();
        values.forEach((name, value) -> {
            if (subjects.contains(name.subject())) {
                codes.put(name.code(), value);
            }
        });
        return Collections.unmodifiableMap(codes);
    }

    private static ChosenReadings each(Function<ReadingSwitch, String> value) {
        return new ChosenReadings(
                Arrays.stream(ReadingSwitch.values()).collect(Collectors.toMap(Function.identity(), value)));
    }
}
