package stromvkg.launcher.init;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.stream.Stream;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.QuarterHour;

/** A made-up year for the plants of the first case: flat prices, and a scarce evening on each winter Wednesday. */
final class SampleSeries {
    private static final String GENERATED = "# Generated sample data. Replace this file with ";

    private SampleSeries() {}

    static void write(Path folder, DeliveryYear year) throws IOException {
        List<LocalDate> days =
                year.firstDay().minusDays(3).datesUntil(year.lastDay()).toList();
        write(
                folder.resolve("gas.csv"),
                "a gas price for each day.",
                "gas_day,eur_per_mwh",
                days.stream().map(day -> day + ",32"));
        write(
                folder.resolve("co2.csv"),
                "a CO2 price for each trading day.",
                "trading_day,eur_per_t",
                days.stream().map(day -> day + ",65"));
        write(
                folder.resolve("prices/day-ahead.csv"),
                "downloads from SMARD, ENTSO-E or energy-charts.",
                "start,DE-LU [EUR/MWh]",
                year.span().stream().map(start -> start.local() + "," + (isScarce(start) ? 450 : 90)));
        write(
                folder.resolve("meters/plants.csv"),
                "MSCONS or load profiles. Feed-in is positive.",
                "start,Gas-North [MW],Gas-South [MW],Battery [MW],Bio-1 [MW],Bio-2 [MW]",
                year.span().stream().map(SampleSeries::output));
    }

    /** Gas-South stands still in January, so that the year has a shortfall. */
    private static String output(QuarterHour start) {
        boolean running = start.day().getDayOfWeek() == DayOfWeek.WEDNESDAY && hourOf(start) >= 8;
        boolean broken = start.day().getMonth() == Month.JANUARY;
        return start.local() + "," + (running ? 400 : 0) + "," + (running && !broken ? 300 : 0) + ","
                + (running && hourOf(start) < 20 ? 100 : 0) + ",10,15";
    }

    private static boolean isScarce(QuarterHour start) {
        int month = start.day().getMonthValue();
        return (month >= 11 || month <= 2)
                && start.day().getDayOfWeek() == DayOfWeek.WEDNESDAY
                && hourOf(start) >= 17
                && hourOf(start) < 20;
    }

    private static int hourOf(QuarterHour start) {
        return start.start().atZone(MarketTime.ZONE).getHour();
    }

    private static void write(Path file, String replacement, String header, Stream<String> rows) throws IOException {
        Files.createDirectories(file.getParent());
        Files.write(
                file,
                Stream.concat(Stream.of(GENERATED + replacement, header), rows).toList());
    }
}
