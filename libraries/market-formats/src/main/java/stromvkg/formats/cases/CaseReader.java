package stromvkg.formats.cases;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import stromvkg.formats.series.Imported;
import stromvkg.formats.series.ImportedQuotes;
import stromvkg.formats.series.PriceReader;
import stromvkg.formats.series.QuoteReader;
import stromvkg.formats.series.SeriesFolder;
import stromvkg.formats.series.SeriesOptions;
import stromvkg.formats.table.Records;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Series;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.Correction;
import stromvkg.rules.market.PlantId;

/** Reads a case's folder. It is refused with all the faults of all its files, each with its place and remedy. */
public final class CaseReader {
    private final CaseFolder folder;
    private final Faults faults = new Faults();
    private final AuctionTables tables = new AuctionTables(faults);
    private final List<Finding> warnings = new ArrayList<>();
    private final Optional<CaseYaml> description;

    private CaseReader(Path path) {
        folder = new CaseFolder(path);
        InputFile yaml = folder.description();
        description = faults.attempt(() -> CaseYaml.read(yaml, folder.isBundle(), faults));
        faults.attempt(() -> Records.read(folder.requiredTable("plants"), AuctionTables.PLANT_COLUMNS))
                .ifPresent(tables::readPlants);
        faults.attempt(() -> Records.read(folder.requiredTable("bids"), AuctionTables.BID_COLUMNS))
                .ifPresent(records -> tables.readBids(
                        records,
                        description
                                .map(CaseYaml::declared)
                                .filter(ids -> !ids.isEmpty() || faults.count() == 0)
                                .orElse(null)));
        table("units", file -> UnitTable.read(file, tables, faults))
                .ifPresent(units ->
                        tables.apply(units, description.map(CaseYaml::rounds).orElse(List.of())));
    }

    /** The rounds, plants, units and bids. The other files are not opened. */
    public static AuctionCase auctions(Path folder) {
        return new CaseReader(folder).auctions();
    }

    /** The whole case. */
    public static MarketCase read(Path folder) {
        return new CaseReader(folder).whole();
    }

    private AuctionCase auctions() {
        faults.refuseIfAny();
        CaseYaml yaml = description.orElseThrow();
        return tables.toCase(Objects.requireNonNull(yaml.market()), yaml.rounds());
    }

    private MarketCase whole() {
        Map<BidId, CaseObligation> obligations = table(
                        "obligations", file -> DeliveryTables.obligations(file, tables, faults))
                .orElse(Map.of());
        List<Correction> corrections = table("corrections", file -> DeliveryTables.corrections(file, tables, faults))
                .orElse(List.of());
        Series prices = prices();
        NavigableMap<LocalDate, BigDecimal> gas = quotes("gas", QuoteReader::gas);
        NavigableMap<LocalDate, BigDecimal> co2 = quotes("co2", QuoteReader::co2);
        PlantSeries meters = series("meters", SeriesFolder::power);
        PlantSeries baselines = series("baselines", SeriesFolder::power);
        PlantSeries gridFees = series("grid-fees", SeriesFolder::tariffs);
        CaseTerm term = new TermTables(folder, tables, faults, warnings).read();
        AuctionCase auctions = auctions();
        warnings.addAll(OversizedSeries.warnings(auctions.plants(), "meters", meters));
        warnings.addAll(OversizedSeries.warnings(auctions.plants(), "baselines", baselines));
        return new MarketCase(
                auctions,
                obligations,
                corrections,
                prices,
                gas,
                co2,
                meters,
                baselines,
                gridFees,
                List.copyOf(warnings),
                term);
    }

    private <T> Optional<T> table(String name, Function<InputFile, T> reader) {
        return faults.attempt(() -> folder.table(name).map(reader)).flatMap(read -> read);
    }

    private Series prices() {
        Predicate<QuarterHour> inFirstYear = description
                .map(CaseYaml::market)
                .<Predicate<QuarterHour>>map(
                        market -> market.firstDeliveryYear().span()::contains)
                .orElse(quarterHour -> true);
        Optional<Imported> prices = faults.attempt(
                () -> PriceReader.read(InputFile.all(folder.files("prices")), SeriesOptions.NONE, inFirstYear));
        // A gap that matters is an error of the year that is settled, and named there.
        prices.ifPresent(read -> read.warnings().stream()
                .filter(warning -> !warning.code().equals("missing-values"))
                .forEach(warnings::add));
        return prices.map(Imported::series).orElse(Series.EMPTY);
    }

    /** A case with prices needs its quotes. */
    private NavigableMap<LocalDate, BigDecimal> quotes(String name, Function<InputFile, ImportedQuotes> reader) {
        Optional<ImportedQuotes> read = folder.files("prices").isEmpty()
                ? table(name, reader)
                : faults.attempt(() -> reader.apply(folder.requiredTable(name)));
        read.ifPresent(quotes -> warnings.addAll(quotes.report().warnings()));
        return read.map(ImportedQuotes::quotes).orElse(Collections.emptyNavigableMap());
    }

    private PlantSeries series(String name, BiFunction<List<Path>, Set<String>, SeriesFolder> reader) {
        Map<PlantId, String> columns = tables.meterColumns();
        Set<String> names = new HashSet<>(columns.values());
        columns.keySet().forEach(plant -> names.add(plant.value()));
        Optional<SeriesFolder> read = faults.attempt(() -> reader.apply(folder.files(name), names));
        if (read.isEmpty()) {
            return PlantSeries.NONE;
        }
        warnings.addAll(read.get().warnings());
        Map<PlantId, String> found = new LinkedHashMap<>();
        columns.forEach((plant, column) -> Stream.of(column, plant.value())
                .filter(read.get()::has)
                .findFirst()
                .ifPresent(each -> found.put(plant, each)));
        return new Packed(read.get(), Collections.unmodifiableMap(found));
    }

    private record Packed(SeriesFolder folder, Map<PlantId, String> names) implements PlantSeries {
        @Override
        public Set<PlantId> plants() {
            return names.keySet();
        }

        @Override
        public Optional<Series> of(PlantId plant) {
            return Optional.ofNullable(names.get(plant)).flatMap(folder::of);
        }

        @Override
        public long largestMagnitude(PlantId plant) {
            return Optional.ofNullable(names.get(plant))
                    .map(folder::largestMagnitude)
                    .orElse(0L);
        }
    }
}
