package stromvkg.launcher.workday;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.util.Locale;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import stromvkg.formats.text.Faults;
import stromvkg.launcher.console.Terminal;
import stromvkg.rules.calendar.WorkingDays;

/** Prints the N-th working day after a date. */
@Command(name = "workday", description = "Prints the N-th working day after a date.")
public final class WorkdayCommand implements Runnable {
    private static final int MAX_DAYS = 25_000;
    /** The calendar's data knows the holidays as they have been since this year. */
    private static final int FIRST_YEAR = 1995;

    private static final int LAST_YEAR = 2999;
    private static final DateTimeFormatter DATE =
            DateTimeFormatter.ofPattern("[uuuu-M-d][d.M.uuuu]", Locale.ROOT).withResolverStyle(ResolverStyle.STRICT);

    @Mixin
    private final Terminal terminal = new Terminal();

    @Parameters(
            index = "0",
            paramLabel = "DATE",
            description = "Like 2026-01-02 or 2.1.2026. It does not count itself.")
    private String date = "";

    @Parameters(index = "1", paramLabel = "N", description = "How many working days; a negative number counts back.")
    private int count;

    @Option(names = "--saturdays", description = "Counts Saturdays too.")
    private boolean saturdays;

    @Option(names = "--general", description = "Counts Monday to Saturday, less the nationwide holidays only.")
    private boolean general;

    @Override
    public void run() {
        Faults faults = new Faults();
        Optional<LocalDate> start = faults.attempt(this::start);
        if (count > MAX_DAYS || count < -MAX_DAYS) {
            faults.add("out-of-range", "N", count + " working days are too many.", "Give at most " + MAX_DAYS + ".");
        }
        faults.refuseIfAny();
        WorkingDays calendar =
                general ? WorkingDays.GENERAL : saturdays ? WorkingDays.WITH_SATURDAYS : WorkingDays.BDEW;
        terminal.println(covered(calendar.after(start.orElseThrow(), count), "N"));
    }

    private LocalDate start() {
        try {
            return covered(LocalDate.parse(date.strip(), DATE), "DATE");
        } catch (DateTimeException e) {
            throw Faults.refusal("bad-date", "DATE", Faults.quote(date) + " is no date.", "Write it like 2026-01-02.");
        }
    }

    private static LocalDate covered(LocalDate day, String place) {
        if (day.getYear() < FIRST_YEAR || day.getYear() > LAST_YEAR) {
            throw Faults.refusal(
                    "out-of-range",
                    place,
                    "The calendar does not reach to " + day + ".",
                    "Stay within the years " + FIRST_YEAR + " to " + LAST_YEAR + ".");
        }
        return day;
    }
}
