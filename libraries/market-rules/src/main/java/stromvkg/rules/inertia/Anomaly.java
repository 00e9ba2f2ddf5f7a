package stromvkg.rules.inertia;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Span;

/**
 * What the TSO's check of a file found: a missed deadline, or a run of implausible quarter-hours.
 *
 * @param span absent where it concerns the whole file
 */
public record Anomaly(Anomaly.Check check, @Nullable Span span) {

    /** Qualitätsprüfung: the checks whose findings come after the file was taken. */
    public enum Check implements Coded {
        LATE("Die Datei ging nach der Frist ein.", "The file came after its deadline."),
        REPLACED_AFTER_DEADLINE(
                "Die Datei ersetzt nach der Frist eine frühere.",
                "The file replaces an earlier one after the deadline."),
        VALUES_MISSING(
                "Benötigte Werte fehlen; die Viertelstunden gelten als nicht verfügbar.",
                "Values that are needed are missing; the quarter-hours count as not available."),
        ABOVE_MAXIMUM("Die Wirkleistung liegt über der maximalen Leistung.", "The active power is above the maximum."),
        BELOW_MINIMUM("Die Wirkleistung liegt unter der minimalen Leistung.", "The active power is below the minimum."),
        UNAVAILABILITY_ABOVE_RANGE(
                "Die Nichtverfügbarkeit übersteigt den Leistungsbereich.",
                "The unavailability exceeds the range of power."),
        POWER_WHILE_UNSYNCHRONISED(
                "Es fließt Wirkleistung, obwohl die Einheit nicht synchronisiert ist.",
                "Active power flows although the unit is not synchronised."),
        MODE_WITHOUT_MACHINE(
                "Phasenschieberbetrieb ist gemeldet, doch die Einheit ist keine Synchronmaschine.",
                "Condenser operation is reported, but the unit is no synchronous machine."),
        POWER_DIFFERS(
                "Das Mittel der Minutenwerte weicht von der gemeldeten Wirkleistung ab.",
                "The mean of the minute values differs from the reported active power."),
        UNAVAILABILITY_DIFFERS(
                "Das Mittel der Minutenwerte weicht von der gemeldeten Nichtverfügbarkeit ab.",
                "The mean of the minute values differs from the reported unavailability."),
        SYNCHRONISATION_DIFFERS(
                "Die Viertelstunde ist als synchronisiert gemeldet, aber nicht jede ihrer Minuten.",
                "The quarter-hour is reported as synchronised, but not each of its minutes."),
        OLDER_VERSION(
                "Der Dateiname trägt eine niedrigere Version als die Datei, die zählt.",
                "The file's name has a lower version than the file that counts.");

        private final String german;
        private final String english;

        Check(String german, String english) {
            this.german = german;
            this.english = english;
        }

        public String german() {
            return german;
        }

        public String english() {
            return english;
        }
    }

    /** One for each unbroken run of quarter-hours that fail the check. */
    static List<Anomaly> runs(Check check, Span span, Predicate<QuarterHour> fails) {
        List<Anomaly> runs = new ArrayList<>();
        int length = 0;
        for (QuarterHour each : Span.of(span.start(), span.size() + 1)) {
            if (span.contains(each) && fails.test(each)) {
                length++;
            } else if (length > 0) {
                runs.add(new Anomaly(check, new Span(each.plus(-length), each)));
                length = 0;
            }
        }
        return runs;
    }
}
