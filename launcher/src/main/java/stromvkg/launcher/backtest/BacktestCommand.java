package stromvkg.launcher.backtest;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import stromvkg.formats.json.Json;
import stromvkg.formats.report.BacktestReport;
import stromvkg.formats.report.Report;
import stromvkg.formats.series.Imported;
import stromvkg.formats.series.ImportedQuotes;
import stromvkg.formats.series.MeterReader;
import stromvkg.formats.series.PriceReader;
import stromvkg.formats.series.QuoteReader;
import stromvkg.formats.series.SeriesOptions;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.InputFile;
import stromvkg.launcher.console.ReportFiles;
import stromvkg.launcher.console.Terminal;
import stromvkg.launcher.console.TextTable;
import stromvkg.launcher.read.MeterOptions;
import stromvkg.rules.backtest.Backtest;
import stromvkg.rules.backtest.BacktestOffer;
import stromvkg.rules.backtest.BacktestResult;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Series;
import stromvkg.rules.market.Technology;
import stromvkg.rules.prices.Quotes;
import stromvkg.rules.rulebook.Rulebook;

/** Works out one plant's year on past prices. */
@Command(
        name = "backtest",
        sortOptions = false,
        sortSynopsis = false,
        description = "Shows what an obligation would have earned and cost one plant in a past year.")
public final class BacktestCommand implements Runnable {
    @Option(
            names = "--prices",
            paramLabel = "FILE",
            arity = "1..*",
            required = true,
            description = "Day-ahead prices for the whole year.")
    private List<Path> priceFiles = List.of();

    @Option(
            names = "--gas",
            paramLabel = "FILE",
            arity = "1..*",
            required = true,
            description = "Gas quotes in EUR/MWh, by day.")
    private List<Path> gasFiles = List.of();

    @Option(
            names = "--co2",
            paramLabel = "FILE",
            arity = "1..*",
            required = true,
            description = "CO2 quotes in EUR/t, by day.")
    private List<Path> co2Files = List.of();

    @Option(
            names = "--gas-column",
            paramLabel = "TEXT",
            description = "The column or hub to read, where a gas file has several; the Act's by default.")
    private @Nullable String gasColumn;

    @Option(names = "--co2-column", paramLabel = "TEXT", description = "The column or contract to read, likewise.")
    private @Nullable String co2Column;

    @Option(
            names = "--year",
            paramLabel = "Y",
            required = true,
            description = "2024 means November 2024 to October 2025.")
    private DeliveryYear year = new DeliveryYear(0);

    @Option(
            names = "--technology",
            paramLabel = "CLASS",
            required = true,
            description = "Such as ccgt, gas-other, biomass, battery or pumped-storage.")
    private Technology technology = Technology.CCGT;

    @Option(names = "--nominal-mw", paramLabel = "MW", required = true, description = "The capacity offered.")
    private BigDecimal nominalMw = BigDecimal.ZERO;

    @Option(names = "--bid-value", paramLabel = "EUR", required = true, description = "Per rMW and year.")
    private Money bidValue = Money.ZERO;

    @Option(names = "--max-hours", paramLabel = "H", description = "The maximum duration of storage or a load.")
    private @Nullable Integer maxHours;

    @Option(names = "--term-years", paramLabel = "N", description = "1, 7 or 15, the default.")
    private @Nullable Integer termYears;

    @Option(names = "--factor", paramLabel = "F", description = "The reduction factor; that of Anlage 4 by default.")
    private @Nullable BigDecimal factor;

    @Option(names = "--availability", paramLabel = "F", description = "The class's technical availability, likewise.")
    private @Nullable BigDecimal availability;

    @Option(names = "--efficiency", paramLabel = "F", description = "The class's round-trip efficiency, likewise.")
    private @Nullable BigDecimal efficiency;

    @Option(
            names = "--maximum-value",
            paramLabel = "EUR",
            description = "The round's maximum bid value; the Act's by default.")
    private @Nullable Money maximumValue;

    @Option(names = "--rulebook", paramLabel = "NAME", description = "stromvkg-2026, the default, or draft-2026-04.")
    private Rulebook rulebook = Rulebook.DEFAULT;

    @Option(
            names = "--meter",
            paramLabel = "FILE",
            arity = "1..*",
            description = "The plant's meter data, to which the next six options apply.")
    private List<Path> meterFiles = List.of();

    @Mixin
    private final MeterOptions meterOptions = new MeterOptions();

    @Option(names = "--json", description = "Prints JSON instead of tables.")
    private boolean json;

    @Mixin
    private final ReportFiles reportFiles = new ReportFiles();

    @Mixin
    private final Terminal terminal = new Terminal();

    @Override
    public void run() {
        Faults faults = new Faults();
        List<Finding> warnings = new ArrayList<>();
        Optional<Imported> prices = faults.attempt(
                () -> PriceReader.read(InputFile.all(priceFiles), SeriesOptions.NONE, year.span()::contains));
        NavigableMap<LocalDate, BigDecimal> gas = quotes(
                gasFiles,
                file -> QuoteReader.gas(file, SeriesOptions.of(gasColumn, null, null, false)),
                faults,
                warnings);
        NavigableMap<LocalDate, BigDecimal> co2 = quotes(
                co2Files,
                file -> QuoteReader.co2(file, SeriesOptions.of(co2Column, null, null, false)),
                faults,
                warnings);
        Optional<Imported> meter = meterFiles.isEmpty()
                ? Optional.empty()
                : faults.attempt(() -> MeterReader.readOne(InputFile.all(meterFiles), meterOptions.options()));
        faults.refuseIfAny();
        Stream.concat(prices.stream(), meter.stream()).forEach(imported -> {
            terminal.report(imported.reports());
            warnings.addAll(imported.warnings());
        });

        BacktestResult result = backtest(
                prices.orElseThrow().series(),
                Quotes.of(gas, co2),
                meter.map(Imported::series).orElse(null));
        Report report = BacktestReport.of(result, warnings);
        terminal.warn(report.warnings());
        reportFiles.write(terminal, () -> report);
        terminal.println(json ? Json.pretty(result) : text(report));
    }

    private BacktestResult backtest(Series prices, Quotes quotes, @Nullable Series meter) {
        BacktestOffer offer = new BacktestOffer(
                technology, nominalMw, bidValue, maxHours, termYears, factor, availability, efficiency, maximumValue);
        try {
            return Backtest.of(rulebook, year, offer, prices, quotes, meter);
        } catch (Refusal refusal) {
            // The rules name the field of a defect, and each field is an option here.
            throw new Refusal(
                    refusal.kind(),
                    refusal.findings().stream()
                            .map(defect ->
                                    defect.place() != null && defect.place().matches("[a-z0-9-]+")
                                            ? defect.at("--" + defect.place())
                                            : defect)
                            .toList());
        }
    }

    private NavigableMap<LocalDate, BigDecimal> quotes(
            List<Path> files, Function<InputFile, ImportedQuotes> reader, Faults faults, List<Finding> warnings) {
        NavigableMap<LocalDate, BigDecimal> all = new TreeMap<>();
        for (Path file : files) {
            faults.attempt(() -> reader.apply(InputFile.of(file))).ifPresent(read -> {
                terminal.report(List.of(read.report()));
                warnings.addAll(read.report().warnings());
                read.addTo(all, faults);
            });
        }
        return all;
    }

    private static String text(Report report) {
        StringJoiner text = new StringJoiner("\n\n").add(report.title() + ": " + report.subtitle());
        for (Report.Section section : report.sections()) {
            TextTable table = new TextTable(section.table().columns().toArray(String[]::new));
            section.table().rows().forEach(row -> table.row(row.toArray()));
            text.add(section.heading() + (section.note().isEmpty() ? "" : ". " + section.note()) + "\n" + table);
        }
        return text.toString();
    }
}
