package stromvkg.formats.cases;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.text.SpreadsheetText;
import stromvkg.rules.auction.Circumstances;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.Bid;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;

/** Writes a case so that {@link CaseReader} reads the same again. The same case always gives the same bytes. */
public final class CaseWriter {
    private static final int PLANTS_PER_FILE = 50;

    private final Path folder;

    private CaseWriter(Path folder) {
        this.folder = folder;
    }

    /** Writes the files of those parts that the case has, into a folder that is made if need be. */
    public static void write(MarketCase market, Path folder) {
        try {
            Files.createDirectories(folder);
            Files.writeString(folder.resolve("case.yaml"), CaseYamlWriter.text(market.auctions()));
            new CaseWriter(folder).tables(market);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void tables(MarketCase market) throws IOException {
        AuctionCase auctions = market.auctions();
        table(
                "plants.csv",
                AuctionTables.WRITTEN_PLANT_COLUMNS,
                auctions.plants().stream().map(plant -> plant(auctions, plant)));
        bids(auctions);
        if (!market.obligations().isEmpty()) {
            table(
                    "obligations.csv",
                    DeliveryTables.OBLIGATION_COLUMNS,
                    market.obligations().values().stream()
                            .sorted(Comparator.comparing(each -> each.bid().value()))
                            .map(CaseWriter::obligation));
        }
        if (!market.corrections().isEmpty()) {
            table(
                    "corrections.csv",
                    CorrectionTable.COLUMNS,
                    market.corrections().stream()
                            .map(each -> cells(
                                    each.plant(),
                                    each.span().start(),
                                    each.span().end(),
                                    each.kind(),
                                    each.mw())));
        }
        quotes("gas.csv", market.gas(), "gas_day", "eur_per_mwh");
        quotes("co2.csv", market.co2(), "trading_day", "eur_per_t");
        series("prices/day-ahead.csv", Map.of("DE-LU [EUR/MWh]", market.prices()));
        byPlant("meters", market.meters(), "MW");
        byPlant("baselines", market.baselines(), "MW");
        byPlant("grid-fees", market.gridFees(), "EUR/MWh");
        for (TermRows.Rows rows : TermRows.of(market.term(), auctions)) {
            table(rows.table().file() + ".csv", rows.table().columns(), rows.rows().stream());
        }
        series("intraday/index.csv", Map.of("index [EUR/MWh]", market.term().intradayIndex()));
    }

    private static List<String> plant(AuctionCase auctions, Plant plant) {
        return cells(
                plant.id(),
                auctions.nameOf(plant.bidder()),
                plant.technology(),
                plant.installedMw(),
                plant.gridMw(),
                plant.maxHours(),
                plant.country(),
                plant.state(),
                plant.controlZone(),
                plant.gaseousFuel(),
                plant.co2GramsPerKwh(),
                plant.loadShare());
    }

    /** With the optional columns only where some bid needs them. */
    private void bids(AuctionCase auctions) throws IOException {
        Set<Plant> listed = new HashSet<>(auctions.plants());
        boolean recorded = auctions.bids().stream()
                .anyMatch(entry -> !entry.circumstances().equals(Circumstances.NONE)
                        || entry.bid().members().stream().anyMatch(member -> !listed.contains(member.plant())));
        String[] header = Stream.concat(
                        Stream.of(AuctionTables.BID_COLUMNS), recorded ? BidRecordColumns.header() : Stream.empty())
                .toArray(String[]::new);
        table(
                "bids.csv",
                header,
                auctions.bids().stream()
                        .flatMap(entry -> entry.bid().members().stream().map(member -> {
                            Bid bid = entry.bid();
                            List<String> row = new ArrayList<>(cells(
                                    bid.id(),
                                    bid.round(),
                                    member.plant().id(),
                                    member.nominalMw(),
                                    member.factor(),
                                    bid.value(),
                                    bid.termYears(),
                                    entry.paid()));
                            if (recorded) {
                                row.addAll(cells(BidRecordColumns.cells(
                                                entry.circumstances(),
                                                member.plant().id())
                                        .toArray()));
                                plant(auctions, member.plant()).stream()
                                        .skip(1)
                                        .forEach(cell -> row.add(listed.contains(member.plant()) ? "" : cell));
                            }
                            return row;
                        })));
    }

    private static List<String> obligation(CaseObligation row) {
        return cells(
                row.bid(),
                row.completion() == CaseObligation.Completion.NEVER ? "never" : row.completedOn(),
                row.functionTest() == CaseObligation.TestChoice.BEST ? "best" : row.functionTestStart(),
                row.outageMonths().stream().map(YearMonth::toString).collect(Collectors.joining(" ")));
    }

    private void quotes(String name, Map<LocalDate, BigDecimal> quotes, String... header) throws IOException {
        if (!quotes.isEmpty()) {
            table(name, header, quotes.entrySet().stream().map(quote -> cells(quote.getKey(), quote.getValue())));
        }
    }

    private void byPlant(String name, PlantSeries series, String unit) throws IOException {
        List<PlantId> plants = series.plants().stream()
                .sorted(Comparator.comparing(PlantId::value))
                .toList();
        for (int from = 0; from < plants.size(); from += PLANTS_PER_FILE) {
            Map<String, Series> columns = new LinkedHashMap<>();
            for (PlantId plant : plants.subList(from, Math.min(plants.size(), from + PLANTS_PER_FILE))) {
                columns.put(plant + " [" + unit + "]", series.of(plant).orElseThrow());
            }
            series(name + "/plants-" + (from / PLANTS_PER_FILE + 1) + ".csv", columns);
        }
    }

    /** Every quarter-hour has a row, so that a gap cannot be taken for a coarser resolution. */
    private void series(String name, Map<String, Series> columns) throws IOException {
        List<Span> spans = columns.values().stream()
                .filter(each -> !each.isEmpty())
                .map(Series::span)
                .toList();
        if (spans.isEmpty()) {
            return;
        }
        Span span = new Span(
                Collections.min(spans.stream().map(Span::start).toList()),
                Collections.max(spans.stream().map(Span::end).toList()));
        String[] header =
                Stream.concat(Stream.of("start"), columns.keySet().stream()).toArray(String[]::new);
        table(name, header, span.stream().map(quarterHour -> {
            List<String> row = new ArrayList<>(List.of(quarterHour.local()));
            columns.values()
                    .forEach(each ->
                            row.add(each.at(quarterHour).map(Decimals::plain).orElse("")));
            return row;
        }));
    }

    private void table(String name, String[] header, Stream<List<String>> rows) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(file)) {
            csv.writeRecord(Arrays.stream(header).map(SpreadsheetText::guard).toList());
            rows.forEachOrdered(csv::writeRecord);
        }
    }

    static List<String> cells(@Nullable Object... values) {
        return Arrays.stream(values).map(CaseWriter::cell).toList();
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof BigDecimal number) {
            return number.toPlainString();
        } else if (value instanceof Coded coded) {
            return coded.code();
        } else if (value instanceof Boolean flag) {
            return flag ? "yes" : "no";
        } else if (value instanceof QuarterHour start) {
            return start.local();
        }
        return value == null ? "" : SpreadsheetText.guard(value.toString());
    }
}
