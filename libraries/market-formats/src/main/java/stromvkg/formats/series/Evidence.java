package stromvkg.formats.series;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import stromvkg.formats.series.Channel.Status;
import stromvkg.formats.series.SeriesOptions.Side;
import stromvkg.formats.table.Row;
import stromvkg.formats.text.Faults;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Refusal;

/** What a file says about its values in words: in headers, in the lines around the table and in columns of text. */
final class Evidence {
    /** Something that a file can say. */
    record Topic<T>(String name, Class<T> type) {}

    /** {@link Direction#UNNAMED} is a direction that is stated in words that do not tell it. */
    static final Topic<Direction> DIRECTION = new Topic<>("the direction", Direction.class);

    static final Topic<Direction> POSITIVE = new Topic<>("the direction of positive values", Direction.class);
    static final Topic<Unit> UNIT = new Topic<>("the unit", Unit.class);
    static final Topic<String> FOREIGN_UNIT = new Topic<>("the unit", String.class);
    static final Topic<Measure> MEASURE = new Topic<>("the kind of the values", Measure.class);
    static final Topic<Status> STATUS = new Topic<>("the values' status", Status.class);
    static final Topic<String> LOCATION = new Topic<>("the location", String.class);
    static final Topic<String> FACTOR = new Topic<>("the transformer factor", String.class);
    static final Topic<Boolean> SCALED = new Topic<>("the factor's inclusion", Boolean.class);
    static final Topic<ZoneId> ZONE = new Topic<>("the time zone", ZoneId.class);
    static final Topic<Side> SIDE = new Topic<>("what the times stamp", Side.class);
    static final Topic<Integer> MINUTES = new Topic<>("the minutes of a period", Integer.class);

    /**
     * Where something stands.
     *
     * @param where as the report calls it, such as "line 2"
     */
    record Source(Origin origin, String where, String text) {
        enum Origin {
            HEADER,
            LINE,
            OTHER
        }

        static Source header(Heading heading) {
            return new Source(Origin.HEADER, "the header of column " + (heading.column() + 1), heading.text());
        }

        static Source line(Row row, String text) {
            return new Source(Origin.LINE, "line " + row.line(), text);
        }

        static Source cell(Heading column, String text) {
            return other("the " + column.label(), text);
        }

        static Source other(String where, String text) {
            return new Source(Origin.OTHER, where, text);
        }

        /** For a sentence that is about the column already. */
        String inShort() {
            return origin == Origin.HEADER ? "its header" : toString();
        }

        @Override
        public String toString() {
            return Faults.quote(text) + " in " + where;
        }
    }

    /**
     * One thing that is said.
     *
     * @param firm false for a mere hint, which counts where nothing else is said and contradicts nothing
     */
    record Claim<T>(Topic<T> topic, T value, Source source, boolean firm) {
        /** The value as a report writes it. */
        String shown() {
            return value instanceof Coded coded
                    ? coded.code().replace('_', '-')
                    : value instanceof Boolean so
                            ? (so ? "yes" : "no")
                            : value.equals(ZoneOffset.UTC) ? "UTC" : value.toString();
        }
    }

    private final List<Claim<?>> claims = new ArrayList<>();

    <T> void add(Topic<T> topic, T value, Source source, boolean firm) {
        claims.add(new Claim<>(topic, value, source, firm));
    }

    Evidence with(Evidence more) {
        Evidence both = new Evidence();
        both.claims.addAll(claims);
        both.claims.addAll(more.claims);
        return both;
    }

    /** With what the other says on the topics on which this says nothing. */
    Evidence orElse(Evidence other) {
        Evidence both = with(new Evidence());
        Set<Topic<?>> own = claims.stream().<Topic<?>>map(Claim::topic).collect(Collectors.toSet());
        other.claims.stream().filter(claim -> !own.contains(claim.topic())).forEach(both.claims::add);
        return both;
    }

    Evidence without(Topic<?> topic) {
        Evidence rest = with(new Evidence());
        rest.claims.removeIf(claim -> claim.topic().equals(topic));
        return rest;
    }

    List<Claim<?>> claims() {
        return claims;
    }

    /** The firm claims, or the hints if there are none. */
    <T> List<Claim<T>> about(Topic<T> topic) {
        List<Claim<T>> all = new ArrayList<>();
        for (Claim<?> claim : claims) {
            if (claim.topic().equals(topic)) {
                all.add(new Claim<>(topic, topic.type().cast(claim.value()), claim.source(), claim.firm()));
            }
        }
        return all.stream().anyMatch(Claim::firm)
                ? all.stream().filter(Claim::firm).toList()
                : all;
    }

    <T> Set<T> values(Topic<T> topic) {
        return about(topic).stream().map(Claim::value).collect(Collectors.toSet());
    }

    /** What is said, unless hints differ. Firm claims that differ are refused. */
    <T> Optional<Claim<T>> sole(Topic<T> topic, String place) {
        List<Claim<T>> all = about(topic);
        for (Claim<T> other : all) {
            if (!other.value().equals(all.get(0).value())) {
                if (other.firm()) {
                    throw contradiction(all.get(0), other, place);
                }
                return Optional.empty();
            }
        }
        return all.stream().findFirst();
    }

    static <T> Refusal contradiction(Claim<T> one, Claim<T> other, String place) {
        return Faults.refusal(
                "contradiction",
                place,
                "The file contradicts itself about " + one.topic().name() + ": " + one.source() + " says " + one.shown()
                        + ", but " + other.source() + " says " + other.shown() + ".",
                "Correct the one that is wrong.");
    }

    static Refusal againstOption(Claim<?> claim, String option, String place) {
        return Faults.refusal(
                "contradiction",
                place,
                "The option " + option + " contradicts " + claim.source() + ", which gives "
                        + claim.topic().name() + " as " + claim.shown() + ".",
                "Leave out the option, or correct the file.");
    }
}
