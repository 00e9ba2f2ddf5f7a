package stromvkg.formats.series;

import java.time.Duration;
import java.time.LocalTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.series.Evidence.Claim;
import stromvkg.formats.series.Evidence.Source;
import stromvkg.formats.series.SeriesOptions.Side;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.Stamp;
import stromvkg.rules.common.QuarterHour;

/** Whether a table's stamps are the starts or the ends of their periods. */
final class Sides {
    private Sides() {}

    static Side of(
            Layout layout,
            Evidence evidence,
            List<Stamp> stamps,
            SeriesOptions options,
            @Nullable Side usual,
            Notes notes) {
        TimeColumns columns = layout.times();
        String place = layout.place(layout.headings().get(columns.time()));
        Optional<Claim<Side>> stated = columns.hasEnd() ? Optional.empty() : evidence.sole(Evidence.SIDE, place);
        Side side = columns.hasEnd() ? Side.START : stated.map(Claim::value).orElse(null);
        boolean closesDay = !columns.hasEnd()
                && stamps.stream().anyMatch(stamp -> Objects.equals(stamp.secondOfDay(), Stamp.END_OF_DAY));
        Claim<Side> midnight = new Claim<>(Evidence.SIDE, Side.END, Source.other("a row", "24:00"), true);
        if (closesDay && side == Side.START) {
            throw Evidence.contradiction(stated.orElseThrow(), midnight, place);
        } else if (closesDay && side == null && options.stamp() == Side.START) {
            throw Evidence.againstOption(midnight, "stamp", place);
        }
        if (side != null) {
            stated.ifPresent(notes::took);
            if (options.stamp() != null && options.stamp() != side) {
                notes.warn(
                        "option-overruled",
                        notes.file(),
                        "The file stamps its values at the " + side.code() + ", so the option stamp is not used.",
                        null);
            }
            return side;
        }
        if (options.stamp() != null) {
            return options.stamp();
        }
        if (closesDay) {
            notes.assume("Times are ends, since one is 24:00.");
            return Side.END;
        }
        LocalTime first = stamps.get(0).local().toLocalTime();
        LocalTime last = stamps.get(stamps.size() - 1).local().toLocalTime();
        Duration step = Duration.between(
                stamps.get(0).local(),
                stamps.get(Math.min(1, stamps.size() - 1)).local());
        boolean fine = step.toMinutes() > 0 && step.toMinutes() < 15;
        if (first.equals(fine ? LocalTime.MIDNIGHT.plus(step) : LocalTime.of(0, 15))
                && last.equals(LocalTime.MIDNIGHT)) {
            notes.assume("Times are ends, since they run from " + first + " to 00:00.");
            return Side.END;
        }
        if (first.equals(LocalTime.MIDNIGHT)
                && (last.equals(fine ? LocalTime.MIDNIGHT.minus(step) : LocalTime.of(23, 45))
                        || last.equals(LocalTime.of(23, 0)))) {
            notes.assume("Times are starts, since they run from 00:00 to " + last + ".");
            return Side.START;
        }
        if (usual == null) {
            throw Faults.refusal(
                    "unknown-stamp",
                    place,
                    "The file does not say whether a row's time stamp is the start or the end of its period.",
                    "Call the column start or end, or give the option stamp (--stamp start or --stamp end).");
        }
        notes.assume("Times are " + usual.code() + "s.");
        return usual;
    }

    /** An end may be written 00:14 or 00:14:59, and a day's last as 00:00 under the date of the day that it ends. */
    static void closeEnds(List<Stamp> stamps) {
        boolean byMinute = IntStream.range(1, Math.min(stamps.size(), 100))
                .anyMatch(index -> Math.abs(secondOf(stamps.get(index)) - secondOf(stamps.get(index - 1))) == 60);
        for (int index = 0; index < stamps.size(); index++) {
            Stamp stamp = stamps.get(index);
            int second = secondOf(stamp);
            if (second == 0
                    && index > 0
                    && Objects.equals(stamp.day(), stamps.get(index - 1).day())
                    && stamps.get(index - 1).local().getHour() == 23) {
                second = Stamp.END_OF_DAY;
            } else if (second % 60 == 59) {
                second++;
            } else if (!byMinute && (second + 60) % QuarterHour.SECONDS == 0) {
                second += 60;
            }
            stamps.set(index, new Stamp(stamp.day(), second, stamp.offset()));
        }
    }

    private static int secondOf(Stamp stamp) {
        return Objects.requireNonNullElse(stamp.secondOfDay(), 0);
    }
}
