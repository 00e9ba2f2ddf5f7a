package stromvkg.rules.common;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a figure came about: a tree from the result down to its inputs.
 *
 * @param name a stable name in lower case with hyphens, such as {@code clearing-price}
 * @param subject what the figure is about, such as a month or a plant, where siblings share a name
 * @param value the exact value as text
 * @param readings the codes of the readings that decided this step
 */
public record Derivation(
        String name,
        @Nullable String subject,
        String value,
        @Nullable String unit,
        @Nullable String section,
        @Nullable String formula,
        List<String> readings,
        List<Derivation> inputs) {

    public Derivation {
        readings = List.copyOf(readings);
        inputs = List.copyOf(inputs);
    }

    public static Derivation of(String name, Money value) {
        return of(name, value, "EUR");
    }

    public static Derivation of(String name, ReducedMw value) {
        return of(name, value, "rMW");
    }

    public static Derivation of(String name, Object value, @Nullable String unit) {
        String text = value instanceof BigDecimal number ? Decimals.plain(number) : value.toString();
        return new Derivation(name, null, text, unit, null, null, List.of(), List.of());
    }

    public Derivation about(Object subject) {
        return new Derivation(name, subject.toString(), value, unit, section, formula, readings, inputs);
    }

    public Derivation under(String section) {
        return new Derivation(name, subject, value, unit, section, formula, readings, inputs);
    }

    public Derivation by(String formula) {
        return new Derivation(name, subject, value, unit, section, formula, readings, inputs);
    }

    public Derivation decidedBy(Reading reading) {
        List<String> all =
                Stream.concat(readings.stream(), Stream.of(reading.code())).toList();
        return new Derivation(name, subject, value, unit, section, formula, all, inputs);
    }

    public Derivation from(Derivation... more) {
        return from(List.of(more));
    }

    public Derivation from(List<Derivation> more) {
        List<Derivation> all = new ArrayList<>(inputs);
        all.addAll(more);
        return new Derivation(name, subject, value, unit, section, formula, readings, all);
    }

    /** The readings of this step and of all steps below it. */
    public SortedSet<String> allReadings() {
        SortedSet<String> all = new TreeSet<>(readings);
        inputs.forEach(input -> all.addAll(input.allReadings()));
        return all;
    }
}
